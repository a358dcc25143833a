import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { checkBumps, plannedBumps } from "./check-bumps.js";
import { type PublicPackage, publicPackages, UNRELEASED } from "./public-packages.js";

/** A step that must not go on. Its message is all that the user needs. */
export class Refusal extends Error {}

const run = (root: string, command: string, args: readonly string[]): Promise<unknown> =>
  execa(command, args, { cwd: root, stdio: "inherit" });

const filters = (packages: readonly PublicPackage[]): string[] =>
  packages.map(({ name }) => `--filter=${name}`);

/** Builds what we publish. The other steps expect it done. */
export async function build(root: string): Promise<void> {
  const packages = await publicPackages(root);
  // turbo restores a cached build over what is there, which would leave another branch's files.
  for (const { dir } of packages) rmSync(join(dir, "dist"), { recursive: true, force: true });
  await run(root, "turbo", ["run", "build", "--output-logs=errors-only", ...filters(packages)]);
}

/** Refuses when the changesets name a smaller bump than a change needs. */
export async function check(root: string): Promise<void> {
  const problems = await checkBumps(root);
  if (problems.length > 0) throw new Refusal(problems.join("\n\n"));
  console.log("The changesets cover every change to a manifest.");
}

/** Takes today's manifest as the baseline of each package that has had no release. */
export async function baseline(root: string): Promise<void> {
  writeBaselines((await publicPackages(root)).filter(({ version }) => version === UNRELEASED));
}

/** Turns the changesets into versions, changelogs and new baselines. */
export async function version(root: string): Promise<void> {
  await check(root);
  const planned = await plannedBumps(root);
  await run(root, "changeset", ["version"]);
  writeBaselines((await publicPackages(root)).filter(({ name }) => planned.has(name)));
}

/** Publishes each version that the registry lacks. */
export async function publish(root: string): Promise<void> {
  if ((await plannedBumps(root)).size > 0) {
    throw new Refusal("Changesets are pending. Run `pnpm release version` first.");
  }
  await check(root);
  await run(root, "changeset", ["publish"]);
}

/** Writes a tarball of each package to `tarballs/`, in place of any earlier ones. */
export async function pack(root: string): Promise<void> {
  const folder = join(root, "tarballs");
  rmSync(folder, { recursive: true, force: true });
  const packages = await publicPackages(root);
  await execa("pnpm", [...filters(packages), "pack", "--pack-destination", folder], { cwd: root });
  console.log(`Wrote ${packages.length} tarballs to ${folder}`);
}

function writeBaselines(packages: readonly PublicPackage[]): void {
  for (const { name, manifest } of packages) {
    if (manifest === undefined) continue;
    // On one line it is a third of the size, and only `descripex diff` reads it.
    const json = JSON.stringify(JSON.parse(readFileSync(manifest.built, "utf8")));
    writeFileSync(manifest.baseline, `${json}\n`);
    console.log(`Wrote the baseline of ${name}.`);
  }
}
