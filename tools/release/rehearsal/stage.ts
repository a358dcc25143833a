// What the rehearsal's tests share. Each part is made when a test first asks for it.
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { startDevnet } from "@x/devnet";
import { execa } from "execa";
import { test as base } from "vitest";
import { publicPackages } from "../src/public-packages.js";
import { startRegistry, uplinkFromNpm } from "./registry.js";
import { CHECKOUT, commit, copyCheckout, pathOfPnpm, pathWithoutPnpm } from "./scratch.js";
import { assertPublishesOnlyTo, seal } from "./seal.js";

export const PACKAGES = await publicPackages(CHECKOUT);
export const SCOPE = dirname(PACKAGES[0].name);

const shared = (fixture) => [fixture, { scope: "worker" }];

export const test = base.extend({
  /** A registry, with a user who has only Node, and a maintainer who has pnpm too. */
  // biome-ignore lint/correctness/noEmptyPattern: vitest reads what a fixture needs from this pattern.
  stage: shared(async ({}, use) => {
    const folder = realpathSync(mkdtempSync(join(tmpdir(), "rehearsal-")));
    const { url, stop } = await startRegistry(folder, SCOPE, await uplinkFromNpm());
    const path = pathWithoutPnpm(join(folder, "bin"));
    // The store is addressed by content and gets only what the lockfile names, so it is safe to share.
    const { stdout: store } = await execa("pnpm", ["store", "path"], { cwd: CHECKOUT });
    const settings = [`store-dir=${dirname(store)}`];
    const withPnpm = [pathOfPnpm(join(folder, "pnpm")), path].join(delimiter);
    const user = seal(join(folder, "user"), url, path, settings);
    const maintainer = seal(join(folder, "maintainer"), url, withPnpm, settings);

    async function install(...specs) {
      const cwd = mkdtempSync(join(folder, "project-"));
      writeFileSync(join(cwd, "package.json"), '{ "private": true, "type": "module" }');
      const run = user({ cwd });
      await run("npm", ["install", ...specs]);
      return { cwd, run };
    }
    await use({ folder, url, user, maintainer, install });
    stop();
    rmSync(folder, { recursive: true, force: true });
  }),

  /** A scratch copy, versioned and published from the pending changesets. */
  released: shared(async ({ stage: { folder, url, maintainer } }, use) => {
    const root = join(folder, "copy");
    const run = maintainer({ cwd: root });
    await copyCheckout(root, run);
    await assertPublishesOnlyTo(url, root, run);
    await run("pnpm", ["install", "--frozen-lockfile"]);

    async function release() {
      await run("pnpm", ["release", "version"]);
      await commit(root, run);
      await run("pnpm", ["release", "publish"]);
    }
    await release();
    await use({ root, run, release });
  }),

  // biome-ignore lint/correctness/noEmptyPattern: as above.
  async chain({}, use) {
    const chain = await startDevnet();
    const env = { ETH_RPC_URL: chain.url, ONCHAIN_PRIVATE_KEY: chain.accounts[0].privateKey };
    await use({ ...chain, env });
    await chain.stop();
  },
});
