import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { publicPackages } from "../src/public-packages.js";

/**
 * A way to run commands that knows one registry and none of the user's settings or credentials.
 * Its npm cache is new, so that no earlier rehearsal's tarball can answer for the same version.
 */
export function seal(home, registry, path, settings = []) {
  mkdirSync(home, { recursive: true });
  const npmrc = [
    `registry=${registry}`,
    // npm publishes only with a token. verdaccio takes an unknown one as no login.
    `${registry.replace("http:", "")}:_authToken=rehearsal`,
    "audit=false",
    "fund=false",
    "update-notifier=false",
    ...settings,
  ];
  writeFileSync(join(home, ".npmrc"), npmrc.join("\n"));
  writeFileSync(join(home, ".gitconfig"), "[user]\nname = Rehearsal\nemail = rehearsal@localhost");
  return execa({
    extendEnv: false,
    stdin: "ignore",
    env: {
      HOME: home,
      PATH: path,
      TMPDIR: process.env.TMPDIR,
      npm_config_globalconfig: join(home, "no-global-config"),
      CI: "true",
      NO_COLOR: "1",
      GIT_CONFIG_NOSYSTEM: "1",
      TURBO_TELEMETRY_DISABLED: "1",
    },
  });
}

/** Throws if a file of the workspace would send any package to another registry. */
export async function assertPublishesOnlyTo(registry, root, run) {
  const packages = await publicPackages(root);
  const named = [];
  for (const cwd of [root, ...packages.map(({ dir }) => dir)]) {
    const { publishConfig } = JSON.parse(readFileSync(join(cwd, "package.json"), "utf8"));
    const { stdout } = await run("pnpm", ["config", "list", "--json"], { cwd });
    for (const settings of [publishConfig ?? {}, JSON.parse(stdout)]) {
      named.push(...Object.entries(settings).map(([key, value]) => ({ cwd, key, value })));
    }
  }
  // pnpm has a registry of its own for the @jsr scope, which we do not publish to.
  const stray = named.find(
    ({ key, value }) => /(^|:)registry$/.test(key) && key !== "@jsr:registry" && value !== registry,
  );
  if (stray) {
    throw new Error(`${stray.cwd} sets ${stray.key}. The rehearsal publishes only to verdaccio.`);
  }
}
