// `bundle.js FOLDER` writes the onchain command there, in files that import nothing but each other.
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const [outdir] = process.argv.slice(2);
const command = new URL("bin/onchain.js", import.meta.resolve("@x/cli/package.json"));

await build({
  entryPoints: [fileURLToPath(command)],
  outdir,
  bundle: true,
  // Each subcommand loads its heavy parts when it runs.
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20.19",
  // The CommonJS dependencies require Node's own modules.
  banner: {
    js: `import { createRequire as requireFrom } from "node:module";
const require = requireFrom(import.meta.url);`,
  },
});
