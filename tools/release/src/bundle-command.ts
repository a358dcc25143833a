// `bundle-command.js FOLDER` writes the onchain command there, in files that import only each other
// and the packages under `external`.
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
  // Two have native binaries, so the root package.json depends on them. pg is the user's to add.
  external: ["fs-native-extensions", "libsql", "pg"],
  format: "esm",
  platform: "node",
  target: "node20.19",
  // The CommonJS dependencies require Node's own modules.
  banner: {
    js: `import { createRequire as requireFrom } from "node:module";
const require = requireFrom(import.meta.url);`,
  },
});
