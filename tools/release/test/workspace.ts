import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { api, buildManifest, defineModule } from "@x/descripex";
import { onTestFinished } from "vitest";

const manifestOf = (descriptions) => {
  const functions = Object.fromEntries(
    Object.entries(descriptions).map(([name, text]) => [name, api(text, {}, () => 1)]),
  );
  return buildManifest([defineModule({ name: "Fees", functions })]);
};

const RELEASED = { swapFee: "The fee of a swap.", loanFee: "The fee of a loan." };

/** A manifest for each bump that its change from `none` needs. */
export const MANIFESTS = {
  none: manifestOf(RELEASED),
  patch: manifestOf({ ...RELEASED, swapFee: "What a pool keeps." }),
  minor: manifestOf({ ...RELEASED, mintFee: "The fee of a mint." }),
  major: manifestOf({ swapFee: RELEASED.swapFee }),
};

/** A built workspace under our own changesets settings, in which `umbrella` re-exports `fees`. */
export function workspace({ version = "1.2.3", change = "none", bumps = {} }) {
  const root = mkdtempSync(join(tmpdir(), "release-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const write = (file, content) => {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), content.trim ? content : JSON.stringify(content));
  };

  write("package.json", { private: true });
  write("pnpm-workspace.yaml", "packages:\n  - packages/*\n");
  write("pnpm-lock.yaml", "");
  const config = new URL("../../../.changeset/config.json", import.meta.url);
  write(".changeset/config.json", readFileSync(config, "utf8"));
  for (const [name, bump] of Object.entries(bumps)) {
    if (bump !== "none") write(`.changeset/${name}.md`, `---\n${name}: ${bump}\n---\n\nNews.\n`);
  }
  const dependencies = { fees: {}, umbrella: { fees: "workspace:*" } };
  for (const name of ["fees", "umbrella"]) {
    const exports = { "./manifest.json": "./dist/manifest.json" };
    const folder = `packages/${name}`;
    write(`${folder}/package.json`, { name, version, exports, dependencies: dependencies[name] });
    write(`${folder}/manifest.baseline.json`, MANIFESTS.none);
    write(`${folder}/dist/manifest.json`, MANIFESTS[change]);
  }
  write("packages/tool/package.json", { name: "tool", version: "0.0.0", private: true });

  return { root, read: (file) => JSON.parse(readFileSync(join(root, "packages", file), "utf8")) };
}
