import { compile, startDevnet, startProxy } from "@x/devnet";
import { hexlify, Interface, ZeroAddress } from "ethers";
import fc from "fast-check";
import {
  entryPoint06Abi,
  entryPoint07Abi,
  entryPoint08Abi,
  entryPoint09Abi,
} from "viem/account-abstraction";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { explain } from "./explain.js";
import { innerFailuresOf } from "./inner-failures.js";

const chain = await startDevnet();
afterAll(() => chain.stop());
const [alice, bob, carol] = chain.accounts.map(({ address }) => address);

// The events are declared as in safe-global/safe-smart-account and eth-infinitism/account-abstraction.
const safeOf = (name, event, args) => `
  contract ${name} {
    event ${event};
    event ExecutionSuccess(bytes32 txHash, uint256 payment);
    event ExecutionFromModuleFailure(address indexed module);
    function execTransaction(address to, uint256 value, bytes memory, uint8, uint256, uint256, uint256, address, address, bytes memory) external returns (bool ok) {
      (ok, ) = to.call{value: value}("");
      if (ok) emit ExecutionSuccess(0, 0); else emit ${event.split("(")[0]}(${args});
    }
    function execTransactionFromModule(address to, uint256 value, bytes memory, uint8) external returns (bool ok) {
      (ok, ) = to.call{value: value}("");
      if (!ok) emit ExecutionFromModuleFailure(msg.sender);
    }
  }`;
const OPERATION = "bytes32 indexed userOpHash, address indexed sender";
const entryPointOf = (name, fields, args) => `
  contract ${name} {
    event UserOperationEvent(${OPERATION}, address indexed paymaster, uint256 nonce, ${fields});
    event UserOperationRevertReason(${OPERATION}, uint256 nonce, bytes revertReason);
    function run(address[] calldata senders, bool[] calldata oks) external {
      for (uint256 i; i < oks.length; i++) {
        bool ok = oks[i];
        if (!ok) emit UserOperationRevertReason(bytes32(i), senders[i], 0, abi.encodeWithSignature("Error(string)", "too late"));
        emit UserOperationEvent(bytes32(i), senders[i], address(0), 0, ${args});
      }
    }
  }`;
const artifacts = compile(`// SPDX-License-Identifier: MIT
  pragma solidity ^0.8.0;
  ${safeOf("Safe10", "ExecutionFailed(bytes32 txHash)", "0")}
  ${safeOf("Safe13", "ExecutionFailure(bytes32 txHash, uint256 payment)", "0, 0")}
  ${safeOf("Safe14", "ExecutionFailure(bytes32 indexed txHash, uint256 payment)", "0, 0")}
  ${entryPointOf("Entry03", "uint256 cost, uint256 price, bool success", "0, 0, ok")}
  ${entryPointOf("Entry06", "bool success, uint256 cost, uint256 gasUsed", "ok, 0, 0")}`);
const names = { Alice: alice, Bob: bob, Carol: carol };
const contracts = {};
for (const [name, artifact] of Object.entries(artifacts)) {
  contracts[name] = await chain.deploy(artifact);
  names[name] = contracts[name].address;
}
const options = { rpcUrl: chain.url, names };

const callOf = (name, fn, args) => ({
  from: alice,
  to: names[name],
  data: contracts[name].encode(fn, args),
});
// A Safe here holds no ether, so any value fails.
const execute = (safe, value) =>
  callOf(safe, "execTransaction", [bob, value, "0x", 0, 0, 0, 0, ZeroAddress, ZeroAddress, "0x"]);
const byModule = callOf("Safe14", "execTransactionFromModule", [bob, 1n, "0x", 0]);
const mined = async (call) => explain((await chain.send(call)).transactionHash, options);

async function without(...hide) {
  const proxy = await startProxy(chain.url, undefined, { hide });
  onTestFinished(proxy.stop);
  return { rpcUrl: proxy.url, names, retries: 0 };
}

test.each(["Safe10", "Safe13", "Safe14"])("the failed transaction of %s is told", async (safe) => {
  expect(await mined(execute(safe, 1n))).toMatchObject({
    status: "success",
    summary: `Alice called ${safe} (function 0x6a761202). Inside it, ${safe} reported that its Safe transaction failed.`,
    warnings: ["inner_failure"],
    revertReason: null,
  });
  expect((await mined(execute(safe, 0n))).warnings).toEqual([]);
});

test.each([[[]], [["eth_simulateV1"]], [["eth_simulateV1", "debug_traceCall"]]])(
  "a Safe's failure is foreseen without the methods %j",
  async (hidden) => {
    const node = await without(...hidden);
    expect(await explain(execute("Safe14", 1n), node)).toMatchObject({
      status: "would_succeed",
      summary: expect.stringContaining("Safe14 would report that its Safe transaction failed"),
      warnings: ["inner_failure"],
    });
    expect((await explain(byModule, node)).summary).toContain("module transaction of Alice failed");
    expect((await explain(execute("Safe14", 0n), node)).warnings).toEqual([]);
  },
);

test.each(["Entry03", "Entry06"])(
  "only the failed operation of %s's bundle is told",
  async (name) => {
    const bundle = (...oks) => callOf(name, "run", [[bob, carol], oks]);
    for (const told of [
      await explain(bundle(true, false), options),
      await mined(bundle(true, false)),
    ]) {
      expect(told).toMatchObject({ warnings: ["inner_failure"], revertReason: "too late" });
      expect(told.summary).toMatch(
        /Inside it, Entry0\d [a-z ]+ a user operation of Carol failed\.$/,
      );
    }
    expect(await mined(bundle(true, true))).toMatchObject({ warnings: [], revertReason: null });
  },
);

test.each(
  [entryPoint06Abi, entryPoint07Abi, entryPoint08Abi, entryPoint09Abi].map((abi, index) => [
    6 + index,
    abi,
  ]),
)("the events of viem's EntryPoint 0.%i are read, whatever bytes come as the reason", (_, abi) => {
  const log = (...event) => ({ address: alice, ...new Interface(abi).encodeEventLog(...event) });
  const hash = `0x${"ab".repeat(32)}`;
  const reason = log("UserOperationRevertReason", [hash, bob, 0, "0x"]);
  const property = fc.property(fc.boolean(), fc.uint8Array(), (ok, bytes) => {
    const logs = [
      { ...reason, data: hexlify(bytes) },
      log("UserOperationEvent", [hash, bob, ZeroAddress, 0, ok, 0, 0]),
    ];
    const failures = innerFailuresOf({ data: "0x" }, { logs });
    expect(failures.map(({ actor }) => actor)).toEqual(ok ? [] : [bob]);
  });
  fc.assert(property, { seed: 1, numRuns: 20 });
});
