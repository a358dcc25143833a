import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import releasePlan from "@changesets/get-release-plan";
import { execaNode } from "execa";
import { type PublicPackage, publicPackages, UNRELEASED } from "./public-packages.js";

const BUMPS = ["none", "patch", "minor", "major"] as const;
type Bump = (typeof BUMPS)[number];

const DESCRIPEX = fileURLToPath(
  new URL("bin/descripex.js", import.meta.resolve("@x/descripex-build/package.json")),
);

/** The bump that the pending changesets give each package, those that only follow another too. */
export async function plannedBumps(root: string): Promise<Map<string, Bump>> {
  const { releases } = await releasePlan(root);
  return new Map(
    releases.filter(({ type }) => type !== "none").map(({ name, type }) => [name, type]),
  );
}

/** For each package whose next version would say too little, what is wrong and what to do. */
export async function checkBumps(root: string): Promise<string[]> {
  const planned = await plannedBumps(root);
  const problems = (await publicPackages(root)).map((pkg) =>
    problemWith(pkg, planned.get(pkg.name) ?? "none"),
  );
  return (await Promise.all(problems)).filter((problem) => problem !== null);
}

async function problemWith(pkg: PublicPackage, planned: Bump): Promise<string | null> {
  const { name, version, manifest } = pkg;
  const isShortOf = (needed: Bump): boolean => BUMPS.indexOf(planned) < BUMPS.indexOf(needed);
  if (version === UNRELEASED && isShortOf("minor")) {
    return `${name} needs a minor bump for its first release, and the changesets give it ${planned}. Run \`pnpm changeset\`.`;
  }
  if (manifest === undefined) return null;
  if (!existsSync(manifest.baseline)) {
    const advice = version === UNRELEASED ? "Run `pnpm release baseline`" : "Restore it from git";
    return `${name} has no manifest.baseline.json. ${advice}.`;
  }

  const diff = async (...flags: string[]): Promise<string> =>
    (await execaNode(DESCRIPEX, ["diff", manifest.baseline, manifest.built, ...flags])).stdout;
  const { bump } = JSON.parse(await diff("--json")) as { bump: Bump };
  if (!BUMPS.includes(bump)) throw new Error(`descripex diff named no bump for ${name}.`);
  if (!isShortOf(bump)) return null;
  const advice =
    version === UNRELEASED
      ? "It has had no release, so if you mean this change, run `pnpm release baseline`."
      : "Run `pnpm changeset`.";
  return `${name} needs a ${bump} bump, and the changesets give it ${planned}. ${advice}\n${await diff()}`;
}
