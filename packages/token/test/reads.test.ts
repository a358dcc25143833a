import { compile, startDevnet, startProxy } from "@x/devnet";
import { BrowserProvider } from "ethers";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import {
  allowanceOf,
  approveCall,
  balanceOf,
  balancesOf,
  ownerOf,
  parseAmount,
  readContract,
  tokenInfo,
  transferCall,
  tryAllowanceOf,
  tryApproveCall,
  tryBalanceOf,
  tryBalancesOf,
  tryOwnerOf,
  tryParseAmount,
  tryReadContract,
  tryTokenInfo,
  tryTransferCall,
} from "../src/index.js";

const OTHERS = `pragma solidity ^0.8.24;
contract Zeros { fallback() external { assembly { return(0, 64) } } }
contract Ones { fallback() external { assembly { mstore(0, 1) return(0, 32) } } }
contract Undeclared {
  function balanceOf(address) external pure returns (uint256) { return 2; }
  function isApprovedForAll(address, address) external pure returns (bool) {}
}
contract Costly {
  function balanceOf(address) external view returns (uint256) {
    uint256 start = gasleft();
    while (start - gasleft() < 400000) {}
    return 5;
  }
}
contract Padded {
  function balanceOf(address) external pure { assembly { mstore(0, 6) return(0, 4096) } }
}
contract Stuck {
  function supportsInterface(bytes4 id) external pure returns (bool) { return id == 0x80ac58cd; }
  function balanceOf(address) external pure returns (uint256) { return 1; }
  function ownerOf(uint256 id) external pure returns (address) { while (id == 1) {} revert(); }
}
contract Frozen {
  function supportsInterface(bytes4 id) external pure returns (bool) { return id == 0x80ac58cd; }
  fallback() external { revert("paused"); }
}
contract Views {
  struct Pair { address who; uint8[] numbers; }
  function echo(Pair calldata pair, bool flag) external pure returns (Pair memory, bool) { return (pair, flag); }
}`;

const START = Date.parse("2024-03-01T00:00:00Z") / 1000;
const chain = await startDevnet({ timestamp: START });
afterAll(() => chain.stop());
const [alice, bob, carol] = chain.accounts.map(({ address }) => address);
const others = compile(OTHERS);
const contracts = {};
for (const [name, kind, args] of [
  ["USDC", "custom", ["USDC", 6]],
  ["YAM", "custom", ["YAM", 24]],
  ["Hostile", "custom", ["=A\u001b[2J\n\u202eB", 0]],
  ["DEED", "erc721"],
  ["ITEM", "erc1155"],
  ["USDT", "noReturn"],
  ["MKR", "bytes32Metadata"],
  ["Bare", "noMetadata"],
  ["Huge", "hugeSymbol", [1_000_000]],
  ["Long", "hugeSymbol", [5000]],
  ["Burner", "gasBurner"],
  ["Rebasing", "rebasing"],
  ["Paused", "pausable"],
  ["Ghost", "phantom"],
  ["WETH", "weth"],
  ["Failing", "failing"],
  ...Object.entries(others),
]) {
  contracts[name] = await chain.deploy(kind, args);
}
const proxied = await chain.deploy("upgradeable", [contracts.USDT.address]);
contracts.Proxied = chain.at("erc20", proxied.address);
const { USDC, DEED, ITEM } = contracts;
const FUNGIBLE =
  "USDC YAM Hostile USDT MKR Bare Huge Long Burner Rebasing Paused Ghost WETH Proxied";
for (const name of FUNGIBLE.split(" ")) await contracts[name].send("mint", [bob, 12_500_000n]);
await DEED.send("mint", [bob, 7n]);
await ITEM.send("mint", [bob, 2n, 30n]);
await contracts.Burner.send("setBurning", [true]);
await contracts.Rebasing.send("rebase", [200]);
await contracts.Paused.send("setPaused", [true]);
await contracts.Ghost.send("fake", [bob, carol, 5n]);

const names = { Alice: alice, Bob: bob, Carol: carol };
for (const [name, { address }] of Object.entries(contracts)) names[name] = address;
const options = { rpcUrl: chain.url, names };

async function behind(handle, settings) {
  const proxy = await startProxy(chain.url, handle, settings);
  onTestFinished(() => proxy.stop());
  return { proxy, options: { rpcUrl: proxy.url, names, retries: 0 } };
}

const refuseOverrides = ({ params }, forward) =>
  params.length > 2
    ? { error: { code: -32602, message: "too many arguments, want at most 2" } }
    : forward();
const refuseReader = (call, forward) =>
  call.method === "eth_call" && call.params[0].to === undefined
    ? { error: { code: -32602, message: "missing to" } }
    : refuseOverrides(call, forward);
const ignoreOverrides = ({ params }, forward) => forward({ params: params.slice(0, 2) });

describe.each([
  ["takes state overrides", (_, forward) => forward(), {}],
  ["ignores state overrides", ignoreOverrides, {}],
  ["runs no code of ours, and caps batches", refuseReader, { batchLimit: 10 }],
  ["runs no code of ours, and refuses batches", refuseReader, { batchLimit: 0 }],
])("on a node that %s", (_, handle, settings) => {
  test("no bad token spoils the balances of the others", async () => {
    const expected = {
      Burner: "call_failed",
      USDC: "12.5 USDC",
      ETH: "10000 ETH",
      YAM: "0.0000000000000000125 YAM",
      Hostile: "12500000 Hostile",
      Huge: "0.0000000000125 Huge",
      Bare: "12500000 units Bare",
      Rebasing: "0.000000000025 Rebasing",
      Paused: "0.0000000000125 Paused",
      Ghost: "0.0000000000125 Ghost",
      WETH: "0.0000000000125 WETH",
      Proxied: "0.0000000000125 Proxied",
      Costly: "5 units Costly",
      Padded: "6 units Padded",
      DEED: "1 of DEED",
      Undeclared: "2 of Undeclared",
      "DEED #7": "DEED #7",
      "DEED #8": "0 DEED #8",
      "Stuck #1": "call_failed",
      "Stuck #2": "0 Stuck #2",
      "Frozen #1": "call_failed",
      "ITEM #2": "30 ITEM #2",
      ITEM: "not_a_token",
      "USDC #1": "not_a_token",
      Carol: "not_a_token",
      Failing: "not_a_token",
      Zeros: "not_a_token",
      Ones: "not_a_token",
      // SHA-256 and the identity answer any call.
      [`0x${"2".padStart(40, "0")}`]: "not_a_token",
      [`0x${"4".padStart(40, "0")}`]: "not_a_token",
    };
    const node = await behind(handle, settings);
    const rows = await balancesOf(["Bob"], Object.keys(expected), node.options);
    expect(rows.map((row) => row.text ?? row.error.code)).toEqual(Object.values(expected));
    expect(rows[0]).toMatchObject({ account: bob, token: names.Burner });
    expect(rows[0]).not.toHaveProperty("amount");
  });

  test("tokenInfo gives what each says, safely, and null for the rest", async () => {
    const tokens = [
      "usdc",
      "MKR",
      "Bare",
      "DEED",
      "ITEM",
      "Hostile",
      "Long",
      "Huge",
      "Burner",
      "Carol",
    ];
    const infos = await tokenInfo(tokens, (await behind(handle, settings)).options);
    expect(infos[0].address).toBe(USDC.address);
    expect(infos.map(({ address: _, ...facts }) => Object.values(facts))).toEqual([
      ["erc20", "USDC", "USDC", 6, 12_500_000n],
      ["erc20", "Maker", "MKR", 18, 12_500_000n],
      ["erc20", null, null, null, 12_500_000n],
      ["erc721", "Devnet Deed", "DEED", null, null],
      ["erc1155", null, null, null, null],
      ["erc20", "=A\ufffd[2J\ufffd\ufffdB", "=A\ufffd[2J\ufffd\ufffdB", 0, 12_500_000n],
      ["erc20", `${"A".repeat(64)}…`, `${"A".repeat(32)}…`, 18, 12_500_000n],
      ["erc20", null, null, 18, 12_500_000n],
      ["erc20", null, null, null, 12_500_000n],
      [null, null, null, null, null],
    ]);
  });
});

const crowd = (count) =>
  Array.from({ length: count }, (_, index) => `0x${(0x1000 + index).toString().padStart(40, "0")}`);

test.each([
  ["by a state override", (_, forward) => forward(), 500],
  ["by a creation", refuseOverrides, 500],
  ["in batches", refuseReader, 2100],
])("2,000 balances take at most 20 requests at one block, %s", async (_, handle, calls) => {
  const node = await behind(handle);
  const tokens = ["ETH", "USDC", "YAM", "MKR", "Bare"];
  const rows = await balancesOf([...crowd(399), "Bob"], tokens, node.options);
  expect(rows.map(({ amount }) => amount)).toEqual([
    ...Array(1995).fill(0n),
    10n ** 22n,
    ...Array(4).fill(12_500_000n),
  ]);
  expect(node.proxy.requests.length).toBeLessThanOrEqual(20);
  expect(node.proxy.calls.length).toBeLessThan(calls);
  const blocks = new Set(node.proxy.calls.map(({ params }) => params[1]).filter(Boolean));
  expect([...blocks]).toEqual([await chain.rpc("eth_blockNumber")]);
});

test.each([(_, forward) => forward(), refuseOverrides])(
  "a token that burns more gas than one call has leaves the others' balances whole (%#)",
  async (handle) => {
    const { options } = await behind(handle);
    const rows = await balancesOf([...crowd(199), "Bob"], ["Burner", "USDC"], options);
    expect(rows.map((row) => row.amount ?? row.error.code)).toEqual(
      [...Array(199).fill(0n), 12_500_000n].flatMap((amount) => ["call_failed", amount]),
    );
  },
);

test("a chain that counts gas in smaller units is asked without a limit", async () => {
  const node = await behind((call, forward) =>
    call.params[0]?.gas
      ? { error: { code: -32000, message: "err: intrinsic gas too low: have 1000000" } }
      : refuseReader(call, forward),
  );
  expect((await balanceOf("Bob", "USDC", node.options)).text).toBe("12.5 USDC");
});

test.each([
  { error: { code: -32000, message: "missing trie node 5a1e (path )" } },
  { error: { code: -32000, message: "execution aborted (timeout = 5s)" } },
  { error: { code: -32603, message: "Internal error" } },
  { error: { code: 429, message: "Too many requests" } },
  { result: null },
  { body: "Bad gateway", status: 502 },
])("a node's %j is never a zero or a null", async (reply) => {
  const { options } = await behind(({ method }, forward) =>
    /eth_call|eth_getBalance/.test(method) ? reply : forward(),
  );
  const results = await Promise.all([
    tryBalanceOf("Bob", "ETH", options),
    tryBalancesOf(["Bob"], ["USDC", "DEED #7"], options),
    tryTokenInfo(["USDC"], options),
    tryOwnerOf("DEED", 7, options),
    tryAllowanceOf("USDC", "Bob", "Carol", options),
    tryParseAmount("1 USDC", options),
    tryReadContract("USDC", "decimals() returns (uint8)", [], options),
  ]);
  expect(results.map(({ error }) => error?.code)).toEqual(Array(7).fill("rpc_error"));
});

test("an ethers provider serves in place of a URL", async () => {
  const { proxy } = await behind();
  const request = async ({ method, params }) => {
    const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method, params });
    const { result, error } = await (await fetch(proxy.url, { method: "POST", body })).json();
    if (error) throw error;
    return result;
  };
  const provider = new BrowserProvider({ request });
  onTestFinished(() => provider.destroy());
  const rows = await balancesOf("Bob", ["USDC", "Burner", "DEED #8"], { provider, names });
  expect(rows.map((row) => row.text ?? row.error.code)).toEqual([
    "12.5 USDC",
    "call_failed",
    "0 DEED #8",
  ]);
});

test.each([
  ["12.5 usdc", "12.5 USDC", 12_500_000n],
  [`12,5 ${USDC.address.toLowerCase()}`, "12.5 USDC", 12_500_000n],
  ["12500000 units USDC", "12.5 USDC", 12_500_000n],
  ["5 units Bare", "5 units Bare", 5n],
  ["deed#7", "DEED #7", 1n],
  ["3 ITEM #2", "3 ITEM #2", 3n],
])("%s is %s", async (written, text, amount) => {
  expect(await parseAmount(written, options)).toMatchObject({ text, amount });
});

test.each([
  ["1.0000001 USDC", "too_many_decimals"],
  ["1,500 USDC", "ambiguous"],
  ["5 Bare", "no_decimals"],
  ["USDC #1", "wrong_form"],
  ["3 DEED", "wrong_form"],
  ["3 units DEED", "wrong_form"],
  ["3 units Undeclared", "wrong_form"],
  ["2 DEED #7", "wrong_form"],
  ["ITEM #2", "wrong_form"],
  ["1.5 ITEM #2", "too_many_decimals"],
  ["1 Carol", "not_a_token"],
])("%s is refused as %s", async (text, why) => {
  const { error } = await tryParseAmount(text, options);
  expect(error.reason ?? error.code).toBe(why);
});

test("a symbol gives no name", async () => {
  const bare = { rpcUrl: chain.url };
  expect((await tryParseAmount("1 USDC", bare)).error.code).toBe("unknown_name");
  expect(await balanceOf(bob, USDC.address, bare)).toEqual({
    text: `12.5 ${USDC.address}`,
    token: USDC.address,
    tokenId: null,
    amount: 12_500_000n,
    symbol: "USDC",
    decimals: 6,
  });
});

test("the chain's id tells its coin", async () => {
  const { options } = await behind(({ method }, forward) =>
    method === "eth_chainId" ? { result: "0x89" } : forward(),
  );
  expect((await balanceOf("Carol", "POL", options)).text).toBe("10000 POL");
  expect((await tryBalanceOf("Carol", "ETH", options)).error.message).toContain("coin is POL");
  expect((await tryParseAmount("1 ETH", options)).error.code).toBe("invalid_amount");
});

test("ownerOf tells a missing id from a contract that is no ERC-721", async () => {
  expect([await ownerOf("DEED", "7", options), await ownerOf("DEED", 8n, options)]).toEqual([
    bob,
    null,
  ]);
  for (const token of ["USDC", "ITEM", "Carol"]) {
    expect((await tryOwnerOf(token, 7, options)).error.code).toBe("not_a_token");
  }
  expect((await tryOwnerOf("DEED", 2 ** 53, options)).error.code).toBe("invalid_amount");
});

test("readContract takes names and structs, and gives plain data", async () => {
  const read = (...args) => readContract(...args, options);
  expect(await read("USDC", "name() returns (string)", [])).toBe("USDC");
  expect(await read("USDC", "balanceOf(address)(uint256)", ["Bob"])).toBe(12_500_000n);
  const pair = "(address who, uint8[] numbers)";
  const echo = `function echo(${pair}, bool) external view returns (${pair}, bool)`;
  expect(await read("Views", echo, [{ who: "carol", numbers: ["1", 2] }, false])).toEqual([
    { who: carol, numbers: [1n, 2n] },
    false,
  ]);
});

test.each([
  ["USDC", "name()", [], { code: "invalid_signature" }],
  ["USDC", undefined, [], { code: "invalid_signature" }],
  ["USDC", "balanceOf(address) returns (uint256)", [], { code: "invalid_arguments" }],
  ["USDC", "f(bool) returns (bool)", ["false"], { code: "invalid_arguments" }],
  ["USDC", "f(uint8) returns (bool)", [256], { code: "invalid_arguments" }],
  ["USDC", "f(uint8) returns (bool)", [" "], { code: "invalid_arguments" }],
  ["USDC", "totalSupply() returns (uint8)", [], { reason: "bad_result" }],
  ["USDC", "decimals() returns (string)", [], { reason: "bad_result" }],
  ["Carol", "name() returns (string)", [], { reason: "no_code" }],
  ["Burner", "symbol() returns (string)", [], { reason: "out_of_gas" }],
  ["Failing", "withReason(string) returns (bool)", ["no\n"], { revertReason: "no\ufffd" }],
])("readContract of %s, %s, %j fails with %j", async (address, signature, args, error) => {
  expect(await tryReadContract(address, signature, args, options)).toMatchObject({ error });
});

describe("as the chain moves on", () => {
  const send = (from, call) => chain.send({ from, ...call });

  test.each(["0.25 ETH", "2.5 USDC", "5 units USDT", "DEED #7", "3 ITEM #2"])(
    "transferCall sends %s",
    async (text) => {
      const [payee] = crowd(1);
      const amount = await parseAmount(text, options);
      await send(bob, transferCall("Bob", payee, amount, options));
      const token = text.replace(/^[\d.]+ (units )?/, "");
      expect(await balanceOf(payee, token, options)).toEqual(amount);
    },
  );

  test("approveCall approves an amount or an NFT, and nothing wider", async () => {
    await send(bob, approveCall("Carol", await parseAmount("1.5 USDC", options), { names }));
    expect(await USDC.read("allowance", [bob, carol])).toBe(1_500_000n);
    expect((await allowanceOf("USDC", "Bob", "Carol", options)).text).toBe("1.5 USDC");
    expect((await tryAllowanceOf("DEED", "Bob", "Carol", options)).error.code).toBe("not_a_token");

    await DEED.send("mint", [bob, 1n]);
    await send(bob, approveCall(carol, await parseAmount("DEED #1", options)));
    expect(await DEED.read("getApproved", [1n])).toBe(carol);
    for (const text of ["1 ETH", "1 ITEM #2", "1 of DEED"]) {
      expect(tryApproveCall(carol, await parseAmount(text, options)).error.code).toBe(
        "invalid_amount",
      );
    }
  });

  test("transferCall refuses what is no TokenAmount, and a count of NFTs", async () => {
    const usdc = await parseAmount("1 USDC", options);
    const wrong = [{ amount: -1n }, { amount: 1 }, { amount: 2n ** 256n }, { token: undefined }];
    for (const amount of [
      "1 USDC",
      await balanceOf("Bob", "DEED", options),
      ...wrong.map((change) => ({ ...usdc, ...change })),
    ]) {
      expect(tryTransferCall(bob, carol, amount).error.code).toBe("invalid_amount");
    }
  });

  test("a read takes a block's number, a tag or a time", async () => {
    await chain.rpc("evm_setNextBlockTimestamp", [START + 86_400 + 3600]);
    const number = Number((await USDC.send("mint", [carol, 1_000_000n])).blockNumber);
    const at = async (block) => {
      const { value, error } = await tryBalanceOf("Carol", "USDC", { ...options, block });
      return value?.text ?? error.code;
    };
    for (const block of [number - 1, "2024-03-02", "2024-03-02T01:59:59+01:00"]) {
      expect([block, await at(block)]).toEqual([block, "0 USDC"]);
    }
    for (const block of [BigInt(number), `${number}`, "latest", "2024-03-02T01:00Z", new Date()]) {
      expect([block, await at(block)]).toEqual([block, "1 USDC"]);
    }
    expect(await at("earliest")).toBe("not_a_token");
    for (const block of ["2020-01-01", "2024-02-30", "pending", -1, 1.5, null, number + 100]) {
      expect([block, await at(block)]).toEqual([block, "invalid_option"]);
    }
    expect((await tryBalanceOf(bob, "ETH", { ...options, blok: 1 })).error.message).toContain(
      '"block"',
    );
  });
});
