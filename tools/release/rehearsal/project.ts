// What the tests ask of a project in which our packages are installed.
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));

export const filesIn = (folder) =>
  readdirSync(folder, { recursive: true }).filter((file) => statSync(join(folder, file)).isFile());

/** Each installed copy of each package, as npm's lockfile lists it. */
export const installedIn = (cwd) =>
  Object.entries(readJson(cwd, "package-lock.json").packages)
    .filter(([path]) => path !== "")
    .map(([path, entry]) => ({ ...entry, name: path.split("node_modules/").at(-1) }));

/** Runs `code` as a module in the project, and gives the JSON that it prints. */
export async function evaluate({ run }, code) {
  const { stdout, stderr } = await run("node", ["--input-type=module", "--eval", code]);
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

/** The project's `onchain` sends a token, fetches that transfer, and pays once for one id. */
export async function expectWorkingCommand({ cwd, run }, chain) {
  const onchain = (...args) =>
    run(join(cwd, "node_modules/.bin/onchain"), args, { env: chain.env });
  const [{ address: from }, { address: to }] = chain.accounts;
  const coin = await chain.deploy("erc20");
  const amount = String(2n ** 200n + 1n);
  await coin.send("mint", [from, amount]);

  const call = ["transfer(address,uint256)", to, amount];
  await onchain("send", "--to", coin.address, ...call, "--yes", "--wait");
  expect(await coin.read("balanceOf", [to])).toBe(BigInt(amount));
  const { stdout } = await onchain("fetch", "--from-block", "0", "--account", to);
  expect(JSON.parse(stdout)).toMatchObject({ token: coin.address, from, to, amount });
  expect((await onchain("describe", "transfer")).stdout).toContain("parseLogs");

  await coin.send("mint", [from, 10n ** 19n]);
  const payment = [
    "pay",
    to,
    `1.5 ${coin.address}`,
    "--id",
    "one",
    "--journal",
    "paid.db",
    "--yes",
  ];
  await onchain(...payment);
  await onchain(...payment);
  expect(await coin.read("balanceOf", [to])).toBe(BigInt(amount) + 15n * 10n ** 17n);
}

/** The project's `descripex` gives a typed function its signature, and compares two manifests. */
export async function expectWorkingDescripex({ cwd, run }) {
  const compilerOptions = { module: "nodenext", declaration: true, rootDir: "src", outDir: "dist" };
  const files = {
    "package.json": JSON.stringify({ type: "module", exports: "./dist/index.js" }),
    "tsconfig.json": JSON.stringify({ compilerOptions, include: ["src"] }),
    "src/index.ts": `import { api, defineModule } from "@x/descripex";
      const params = { amount: { description: "Any amount" } };
      export const half = api("Halve an amount.", { params }, (amount: bigint) => amount / 2n);
      export const sums = defineModule({ name: "Sums", functions: { half } });`,
  };
  const folder = join(cwd, "sums");
  mkdirSync(join(folder, "src"), { recursive: true });
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);

  const bin = (name, ...args) => run(join(cwd, "node_modules/.bin", name), args, { cwd: folder });
  await bin("tsc");
  await bin("descripex", "build");
  const manifest = "dist/manifest.json";
  expect(readJson(folder, manifest).modules[0].functions[0].spec).toContain("amount: bigint");
  expect((await bin("descripex", "diff", manifest, manifest)).stdout).toMatch(/none$/);
}
