import { expect, test } from "vitest";
import { jsonLines, onchain, scratch } from "../test/run.js";
import { library } from "./library/library.js";
import { createProgram } from "./program.js";

const file = scratch();

test("every command's help has an example of that command", () => {
  const { commands } = createProgram();
  expect(commands.length).toBeGreaterThan(10);
  for (const command of commands) {
    let help = "";
    command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
    expect(help).toMatch(new RegExp(`Examples?:[^]*onchain ${command.name()}`));
  }
});

test.each([[[]], [["transfer"]], [["signer", "sendTransaction"]]])(
  "describe %j gives what the library gives",
  async (names) => {
    const { stdout } = await onchain(["describe", ...names, "--format", "json"]);
    expect(JSON.parse(stdout)).toEqual(library.describe(...names));
  },
);

test("the manifest that is printed is that of the library that is called", async () => {
  expect(JSON.parse((await onchain(["manifest"])).stdout)).toEqual(library.manifest());
});

test("describe suggests the name that was meant", async () => {
  const { code, stderr } = await onchain(["describe", "transfer", "parseLgo"]);
  expect(code).toBe(1);
  expect(stderr).toMatch(/^unknown_function: .*Did you mean "parseLog"/);
});

test("search takes its words without quotes", async () => {
  const { stdout } = await onchain(["search", "derive", "address", "--limit", "3"]);
  expect(jsonLines(stdout).map(({ name }) => name)).toContain("addressFromKey");
});

test("validate takes what manifest prints, as PowerShell saves it", async () => {
  const { stdout } = await onchain(["manifest"]);
  const saved = file("manifest.json", Buffer.from(`\uFEFF${stdout}`, "utf16le"));
  expect(jsonLines((await onchain(["validate", saved])).stdout)).toMatchObject([
    { modules: library.modules.length },
  ]);
});

test("validate lists each fault, and places broken JSON", async () => {
  const faulty = await onchain(["validate", "-"], { input: '{"version":"2"}' });
  expect(faulty.code).toBe(1);
  expect(
    jsonLines(faulty.stdout)
      .map(({ path }) => path)
      .sort(),
  ).toEqual(["$.modules", "$.version"]);
  const broken = await onchain(["validate", "-"], { input: '{\n"a":1,\n}' });
  expect(broken.stderr).toContain("standard input, line 3:");
});

test("call prints a value, or fails with the function's code", async () => {
  const toWei = (args) => onchain(["call", "signer", "toWei", "--args", args]);
  expect(await toWei('{"amount":"1.1 gwei"}')).toMatchObject({ code: 0, stdout: '"1100000000"\n' });
  expect(await toWei('{"amont":"1"}')).toMatchObject({
    code: 1,
    stdout: "",
    stderr: expect.stringMatching(/^invalid_arguments/),
  });
  expect(await toWei("{")).toMatchObject({ code: 2 });
});

test.each([[["nope"]], [["parse", "--format", "xml"]], [["fetch"]], [["sign"]], [[]]])(
  "%j is wrong usage",
  async (args) => {
    expect(await onchain(args)).toMatchObject({ code: 2, stdout: "" });
  },
);

const NODE = "--rpc-url=http://127.0.0.1:9";
const SIGN = ["sign", "--chain-id=1", "--nonce=0", "--create", "--data=0x00"];

test.each([
  ["--rpc-url", ["fetch", "--rpc-url", "node.example"]],
  ["--rpc-url", ["mcp", "--rpc-url", "wss://node.example"]],
  ["--header", ["fetch", NODE, "--header", "X-Key: ключ"]],
  ["--from-block", ["fetch", NODE, "--from-block=5", "--to-block=4"]],
  ["--raw", ["send", NODE, "--yes", "--raw=nonsense"]],
  ["--value", [...SIGN, `--value=${2n ** 256n}`]],
  ["--max-priority-fee-per-gas", [...SIGN, "--max-priority-fee-per-gas=1 ether"]],
])("a malformed %s is wrong usage, and is named", async (flag, args) => {
  const env = { ONCHAIN_PRIVATE_KEY: "11".repeat(32) };
  expect(await onchain(args, { env })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(flag),
  });
});

test("discovery loads neither ethers nor the MCP SDK", async () => {
  const loaded = async (...args) => (await onchain(args, { env: { NODE_DEBUG: "esm" } })).stderr;
  const HEAVY = /node_modules\/(ethers|@modelcontextprotocol)\//;
  for (const args of [
    ["describe"],
    ["search", "send"],
    ["manifest"],
    ["validate", "-"],
    ["parse"],
  ]) {
    expect(HEAVY.test(await loaded(...args)), args[0]).toBe(false);
  }
  const signing = ["sign", "--create", "--chain-id=1", "--nonce=0", "f()"];
  expect(HEAVY.test(await loaded(...signing))).toBe(true);
});
