import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { execa } from "execa";

export const CHECKOUT = fileURLToPath(new URL("../../../", import.meta.url));

/** Copies the checkout as it stands, less what git ignores, into a repository with no remote. */
export async function copyCheckout(root, run) {
  const list = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  const { stdout } = await execa("git", list, { cwd: CHECKOUT });
  for (const file of stdout.split("\0")) {
    if (file && existsSync(join(CHECKOUT, file))) cpSync(join(CHECKOUT, file), join(root, file));
  }
  await run("git", ["init", "--initial-branch=main"], { cwd: root });
  await commit(root, run);
}

export async function commit(cwd, run) {
  await run("git", ["add", "--all"], { cwd });
  await run("git", ["commit", "--allow-empty", "--message=Rehearse"], { cwd });
}

/** Fills `folder` with links to every command on PATH, less pnpm and those of the checkout. */
export function pathWithoutPnpm(folder) {
  mkdirSync(folder);
  const seen = new Set(["pnpm", "pnpx", "corepack"]);
  for (const place of process.env.PATH.split(delimiter)) {
    if (place.includes("node_modules") || !existsSync(place)) continue;
    for (const name of readdirSync(place).filter((name) => !seen.has(name))) {
      seen.add(name);
      symlinkSync(join(place, name), join(folder, name));
    }
  }
  return folder;
}

/** Fills `folder` with a link to the pnpm that started us, which may be npx's or Corepack's. */
export function pathOfPnpm(folder) {
  mkdirSync(folder);
  symlinkSync(process.env.npm_execpath, join(folder, "pnpm"));
  return folder;
}
