import { existsSync, linkSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { basename, dirname } from "node:path";
import { startDevnet, startProxy } from "@x/devnet";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { BIN, jsonLines, onchain, scratch, start } from "../../../test/run.js";
import { until } from "../../../test/until.js";

const file = scratch();
const read = (path) => readFileSync(path, "utf8");

const chain = await startDevnet();
afterAll(() => chain.stop());
const token = await chain.deploy("erc20");
const minted = [];
const mint = () => token.send("mint", [chain.accounts[0].address, minted.push(minted.length + 1)]);
await mint();

const FOLLOW = ["--follow", "--poll-interval=0.05", "--resume"];
const IN_USE = { code: 1, stderr: expect.stringMatching(/^file_in_use: Another onchain fetch/) };
const argsFor = (out, url = chain.url) => [
  "fetch",
  "--from-block=0",
  `--rpc-url=${url}`,
  "--out",
  out,
];
const amounts = (out) => jsonLines(read(out)).map(({ amount }) => Number(amount));
const holdsAll = (out) => until(() => expect(amounts(out)).toEqual(minted));

function begin(args) {
  const run = start(process.execPath, [BIN, ...args]);
  onTestFinished(() => void run.child.kill("SIGKILL"));
  return run;
}

test("a paused fetch keeps its file from any other, by any path, and a killed one does not", async () => {
  const out = file("paused.jsonl");
  const first = begin([...argsFor(out), ...FOLLOW]);
  await holdsAll(out);
  first.child.kill("SIGSTOP");
  await mint();
  symlinkSync(out, file("symbolic.jsonl"));
  linkSync(out, file("hard.jsonl"));
  symlinkSync(dirname(out), file("folder"));
  const before = [read(out), read(`${out}.checkpoint`)];
  for (const [path, ...flags] of [
    [out, ...FOLLOW],
    [file("symbolic.jsonl"), "--overwrite"],
    [file("hard.jsonl"), "--follow", "--overwrite"],
    [file(`folder/${basename(out)}`), "--resume"],
  ]) {
    const newcomer = begin([...argsFor(path), ...flags]);
    await until(() =>
      expect(newcomer.child.exitCode !== null || read(out) !== before[0]).toBe(true),
    );
    expect([read(out), read(`${out}.checkpoint`)]).toEqual(before);
    expect(await newcomer.ended).toMatchObject(IN_USE);
  }
  expect(
    ["symbolic", "hard"].filter((name) => existsSync(file(`${name}.jsonl.checkpoint`))),
  ).toEqual([]);

  first.child.kill("SIGCONT");
  await holdsAll(out);
  first.child.kill("SIGKILL");
  await first.ended;
  await mint();
  begin([...argsFor(out), ...FOLLOW]);
  await holdsAll(out);
});

test("of several that start a new file at once, exactly one runs", async () => {
  const out = file("race.jsonl");
  const runs = [1, 2, 3].map(() => begin([...argsFor(out), ...FOLLOW]));
  const refused = () => runs.filter(({ child }) => child.exitCode !== null);
  await until(() => expect(refused().length).toBeGreaterThan(1));
  await mint();
  await holdsAll(out);
  expect(await Promise.all(refused().map(({ ended }) => ended))).toMatchObject([IN_USE, IN_USE]);
});

test("a range holds its file before its node has answered, and leaves none if it cannot start", async () => {
  const out = file("range.jsonl");
  let second;
  const node = await startProxy(chain.url, async () => {
    second ??= onchain(argsFor(out));
    await second;
    return { status: 401, body: "invalid api key" };
  });
  onTestFinished(() => node.stop());
  expect((await onchain(argsFor(out, node.url))).stderr).toContain("unauthorized");
  expect(await second).toMatchObject(IN_USE);
  expect(existsSync(out)).toBe(false);
});

test("a fetch whose file was removed stops, and spares the checkpoint of the next", async () => {
  const out = file("removed.jsonl");
  const first = begin([...argsFor(out), ...FOLLOW]);
  await until(() => expect(JSON.parse(read(`${out}.checkpoint`)).cursor).not.toBeNull());
  await holdsAll(out);
  first.child.kill("SIGSTOP");
  rmSync(out);
  expect(await onchain([...argsFor(out), "--overwrite"])).toMatchObject({ code: 0 });
  const checkpoint = read(`${out}.checkpoint`);
  await mint();
  first.child.kill("SIGCONT");
  await until(() =>
    expect(first.child.exitCode !== null || read(`${out}.checkpoint`) !== checkpoint).toBe(true),
  );
  expect(read(`${out}.checkpoint`)).toBe(checkpoint);
  expect(await first.ended).toMatchObject({ code: 1, stderr: expect.stringContaining("removed") });
});
