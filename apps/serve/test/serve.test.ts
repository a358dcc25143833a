import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { afterAll, expect, onTestFinished, test } from "vitest";

const BIN = fileURLToPath(new URL("../bin/descripex-serve.js", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "serve test "));
const env = { ...process.env, DESCRIPEX_CACHE: join(folder, "cache") };
afterAll(() => rmSync(folder, { recursive: true, force: true }));

for (const [name, text] of Object.entries({
  "package.json":
    '{ "name": "diary", "version": "1.2.3", "type": "module", "exports": "./index.js" }',
  "index.d.ts": `
    /** Gives the day after a date. */
    export declare function nextDay(date: Date): Date;
    /** Forgets every entry. */
    export declare function erase(): string;
    export declare namespace Pages { function count(): number; function eraseOne(): void }`,
  "index.js": `
    console.log("chatter on import");
    setInterval(() => {}, 1000);
    export function nextDay(date) {
      console.log("chatter in a call");
      Promise.reject(new Error("stray"));
      return new Date(date.getTime() + 86_400_000);
    }
    export const erase = () => "erased";
    export const Pages = { count: () => 3, eraseOne() {} };`,
})) {
  const file = join(folder, "node_modules/diary", name);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

async function connect(...args) {
  const client = new Client({ name: "test", version: "1" });
  const faults = [];
  client.onerror = (error) => faults.push(error);
  const options = { command: process.execPath, args: [BIN, ...args], cwd: folder, env };
  await client.connect(new StdioClientTransport({ ...options, stderr: "ignore" }));
  onTestFinished(() => client.close());
  const use = async (name, input) =>
    (await client.callTool({ name, arguments: input })).structuredContent;
  return { client, use, faults };
}

const run = (...args) =>
  spawnSync(process.execPath, [BIN, ...args], { cwd: folder, env, encoding: "utf8", input: "" });

test("an agent finds and calls a function, whatever the package prints or leaves behind", async () => {
  const { client, use, faults } = await connect("diary", "--except", "erase*");
  const [hit] = (await use("search", { words: "the day after" })).value;
  expect(hit).toMatchObject({ module: "diary", name: "nextDay" });
  const call = { module: "diary", function: "nextDay", args: { date: "2031-02-28T09:00:00Z" } };
  expect(await use("call", call)).toEqual({ ok: true, value: "2031-03-01T09:00:00.000Z" });
  expect((await use("call", { module: "diary", function: "erase" })).error.code).toBe(
    "not_allowed",
  );
  expect((await use("describe", { module: "pages" })).value.map(({ name }) => name)).toEqual([
    "count",
  ]);

  const { tools } = await client.listTools();
  expect(tools.map(({ name }) => name)).not.toContain("read");
  expect(tools.find(({ name }) => name === "call").annotations.readOnlyHint).toBe(false);
  expect(faults).toEqual([]);
  expect(readdirSync(env.DESCRIPEX_CACHE)).toEqual([expect.stringMatching(/^diary@1\.2\.3-/)]);
});

test("in flat mode --only picks the tools, --except wins, and none is read-only", async () => {
  const { client } = await connect(
    "diary",
    "--flat",
    "--only",
    "Pages,nextDay",
    "--except=eraseOne",
  );
  const tools = (await client.listTools()).tools.filter(({ name }) => name !== "more");
  expect(tools.map(({ name, annotations }) => [name, annotations.readOnlyHint])).toEqual([
    ["diary__nextDay", false],
    ["pages__count", false],
  ]);
});

test("it ends when its client leaves, though the package holds a timer", () => {
  const { status, stdout, stderr } = run("./node_modules/diary");
  expect([status, stdout]).toEqual([0, ""]);
  expect(stderr).toContain("Serving 4 of the 4 functions of diary 1.2.3.");
});

test.each([
  [[], 2, "Name a package."],
  [["diary", "--onyl", "x"], 2, "--onyl"],
  [["diary", "--only="], 2, "--only has an empty name."],
  [["diary", "--except", "earse"], 2, '--except "earse" matches no function.'],
  [["diary", "absent"], 1, "absent is not installed"],
])("%j is refused", (args, code, words) => {
  const { status, stdout, stderr } = run(...args);
  expect(stderr).toContain(words);
  expect([status, stdout]).toEqual([code, ""]);
});
