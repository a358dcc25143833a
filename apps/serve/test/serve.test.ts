import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { afterAll, expect, onTestFinished, test } from "vitest";

const BIN = fileURLToPath(new URL("../bin/descripex-serve.js", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "serve test "));
const env = { ...process.env, DESCRIPEX_CACHE: join(folder, "cache") };
afterAll(() => rmSync(folder, { recursive: true, force: true }));

for (const [name, content] of Object.entries({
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
      process.stdout.write("chatter with no end of line");
      Promise.reject(new Error("stray"));
      Promise.reject(Object.create(null));
      return new Date(date.getTime() + 86_400_000);
    }
    export const erase = () => "erased";
    export const Pages = { count: () => 3, eraseOne: () => process.exit(3) };`,
})) {
  const file = join(folder, "node_modules/diary", name);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
}

async function connect(...args) {
  const client = new Client({ name: "test", version: "1" });
  const faults = [];
  client.onerror = (error) => faults.push(error);
  const options = { command: process.execPath, args: [BIN, ...args], cwd: folder, env };
  const transport = new StdioClientTransport({ ...options, stderr: "pipe" });
  const log = text(transport.stderr);
  await client.connect(transport);
  onTestFinished(() => client.close());
  const use = async (name, input) =>
    (await client.callTool({ name, arguments: input })).structuredContent;
  return { client, use, faults, log };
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
  expect(stderr).toMatch(/stops: the client has closed standard input.\n$/);
});

test("it ends, and says why, when nobody reads its output", async () => {
  const child = spawn(process.execPath, [BIN, "diary"], { cwd: folder, env });
  onTestFinished(() => void child.kill("SIGKILL"));
  child.stdout.destroy();
  child.stdin.write('{"jsonrpc":"2.0","id":1,"method":"ping"}\n');
  const [log] = await Promise.all([text(child.stderr), once(child, "exit")]);
  expect(log).toMatch(/stops: standard output cannot be written \(EPIPE\).\n$/);
});

test("it outlives a request of 11 MiB, and says so when a package ends it", async () => {
  const { use, log } = await connect("diary");
  await expect(use("search", { words: "a".repeat(11 * 2 ** 20) })).rejects.toThrow("-32600");
  expect((await use("call", { module: "pages", function: "count" })).value).toBe(3);
  await expect(use("call", { module: "pages", function: "eraseOne" })).rejects.toThrow("closed");
  expect(await log).toMatch(/10 MiB.*\n.*stops: a package called process.exit\(3\)/);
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
