import { compile, startDevnet, startProxy } from "@x/devnet";
import Papa from "papaparse";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { jsonLines, onchain } from "../../../test/run.js";

const ODD_TOKENS = `
pragma solidity ^0.8.24;
contract Bare {
  event Transfer(address indexed from, address indexed to, uint256 amount);
  constructor() { emit Transfer(address(0), msg.sender, 1500000); }
}
contract Early is Bare { bytes32 public symbol = "MKR"; uint256 public decimals = 6; }
contract Silent is Bare { fallback() external {} }
contract Burner is Bare { fallback() external { while (true) {} } }
contract Invalid is Bare { fallback() external { assembly { invalid() } } }
contract Garbled is Bare { fallback() external { assembly { mstore(0, not(0)) return(0, 96) } } }
contract Hostile is Bare { string public symbol = "=cmd|\\x1b[2J\\n\\u202e\\u009b"; uint8 public decimals = 0; }
`;

const chain = await startDevnet();
afterAll(() => chain.stop());
const [alice, bob] = chain.accounts;
const [coin, deed] = [await chain.deploy("erc20"), await chain.deploy("erc721")];
await coin.send("mint", [alice.address, 25n * 10n ** 17n]);
await deed.send("mint", [bob.address, 7n]);
const { blockNumber } = await coin.send("transfer", [bob.address, 1n]);
const odd = compile(ODD_TOKENS);
for (const name of ["Bare", "Early", "Silent", "Burner", "Invalid", "Garbled", "Hostile"]) {
  await chain.deploy(odd[name]);
}

const fetch = (...args) => onchain(["fetch", "--rpc-url", chain.url, "--from-block=0", ...args]);

test.each([
  [
    ["--account", bob.address],
    ["7", "1"],
  ],
  [["--from", alice.address, "--to", bob.address.toLowerCase()], ["1"]],
  [["--token", `${coin.address},${deed.address}`, "--standard", "ERC-721"], ["7"]],
  [["--from-block", blockNumber, "--to-block", `${Number(blockNumber)}`], ["1"]],
])("%j filters", async (args, expected) => {
  const { stdout } = await fetch(...args);
  expect(jsonLines(stdout).map(({ amount, tokenId }) => amount ?? tokenId)).toEqual(expected);
});

test.each([
  [["--token", "0x12"], 2],
  [["--resume"], 2],
  [["--to-block=9999"], 1],
  [["--from-block=3", "--to-block=2"], 2],
])("%j is refused", async (args, code) => {
  expect(await fetch(...args)).toMatchObject({ code, stdout: "" });
});

test("--token-info copes with tokens that say nothing, or say it oddly", async () => {
  const { stdout, stderr } = await fetch("--token-info");
  const nothing = [null, null, null];
  expect(stderr).toBe("");
  expect(jsonLines(stdout).map((t) => [t.symbol, t.decimals, t.readableAmount])).toEqual([
    ["COIN", 18, "2.5"],
    ["DEED", null, null],
    ["COIN", 18, "0.000000000000000001"],
    nothing,
    ["MKR", 6, "1.5"],
    nothing,
    nothing,
    nothing,
    nothing,
    ["=cmd|\x1b[2J\n\u202e\u009b", 0, "1500000"],
  ]);
});

test.each(["table", "json", "csv"])("a symbol stays text in %s", async (format) => {
  const { stdout } = await fetch("--token-info", "--format", format, "--from-block=latest");
  expect(stdout).toContain("=cmd|");
  expect(stdout.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\p{Cf}]/u);
  if (format !== "csv") return;
  const { data } = Papa.parse(stdout.trim(), { header: true });
  expect(data).toMatchObject([{ symbol: expect.stringMatching(/^'=/), readableAmount: "1500000" }]);
});

test("a node's failure is not taken for a token without a symbol, and hides the URL", async () => {
  const proxy = await startProxy(chain.url, ({ method, path }, forward) =>
    method === "eth_call" ? { error: { code: -32000, message: `no state at ${path}` } } : forward(),
  );
  onTestFinished(() => proxy.stop());
  const node = ["--rpc-url", `${proxy.url}/my-api-key`, "--header", "X-Team: ours"];
  const { code, stdout, stderr } = await onchain(["fetch", "--token-info", ...node]);
  expect([code, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(/--token-info could not ask.*no state/);
  expect(stderr).not.toContain("my-api-key");
  expect(proxy.calls.every(({ headers }) => headers["x-team"] === "ours")).toBe(true);
});

test("--since and --until pick blocks by their time", async () => {
  const dated = await startDevnet({ args: ["--timestamp", `${Date.UTC(2031, 2, 1) / 1000}`] });
  onTestFinished(() => dated.stop());
  const token = await dated.deploy("erc20");
  for (const day of [2, 3, 4]) {
    await dated.rpc("evm_setNextBlockTimestamp", [Date.UTC(2031, 2, day) / 1000]);
    await token.send("mint", [alice.address, day]);
  }
  const days = async (...flags) => {
    const { code, stdout } = await onchain(["fetch", "--rpc-url", dated.url, ...flags]);
    return code === 0 ? jsonLines(stdout).map(({ amount }) => Number(amount)) : code;
  };
  expect(await days("--since=2031-03-03", "--until=2031-03-03")).toEqual([3]);
  expect(await days("--until=2031-03-04T00:00:00Z")).toEqual([2, 3]);
  expect(await days("--until=2020-01-01")).toEqual([]);
  expect(await days("--since=2031-03-04", "--until=2031-03-03")).toBe(2);
  expect(await days("--since=03/04/2031")).toBe(2);
});

test("a head that goes back by a block between two calls is ridden out", async () => {
  const head = Number(await chain.rpc("eth_blockNumber"));
  let looks = 0;
  const proxy = await startProxy(chain.url, ({ method }, forward) =>
    method === "eth_blockNumber" && looks++ % 3 < 2
      ? { result: `0x${(head - 1).toString(16)}` }
      : forward(),
  );
  onTestFinished(() => proxy.stop());
  const { stdout, stderr } = await onchain([
    "fetch",
    "--rpc-url",
    proxy.url,
    `--from-block=${head}`,
  ]);
  expect([stderr, jsonLines(stdout)]).toMatchObject(["", [{ blockNumber: head }]]);
});

test("earliest on a pruned node fails, and names its lowest block", async () => {
  const proxy = await startProxy(chain.url, ({ method, params: [filter] }, forward) =>
    method === "eth_getLogs" && Number(filter.fromBlock) < 5
      ? { error: { code: 4444, message: "pruned history unavailable" } }
      : forward(),
  );
  onTestFinished(() => proxy.stop());
  expect(await onchain(["fetch", "--rpc-url", proxy.url, "--from-block=earliest"])).toMatchObject({
    code: 1,
    stdout: "",
    stderr: expect.stringContaining("the lowest block that it has is 5"),
  });
});
