import { compile } from "@x/devnet";
import { AbiCoder, concat, id, keccak256 } from "ethers";
import { beforeAll, describe, expect, test } from "vitest";
import { refuse, useChain } from "../../test/chain.js";
import { KEY, readJsonLines, rejectionOf, TO, word } from "../../test/support.js";
import { sendTransaction, trySendTransaction } from "../index.js";

const { chain, proxy } = useChain();
const CASES = readJsonLines(new URL("../../test/fixtures/node-errors.jsonl", import.meta.url));
const OPTIONS = {
  privateKey: KEY,
  nonce: 900,
  chainId: 31337,
  gasLimit: 21_000,
  maxFeePerGas: 2,
  maxPriorityFeePerGas: 1,
  retries: 0,
};

async function sendInto(reply, options = {}, method = "eth_sendRawTransaction") {
  const { url, paramsOf } = await proxy({ [method]: () => reply });
  const result = await trySendTransaction(TO, "0x", { ...OPTIONS, rpcUrl: url, ...options });
  return { ...result, raw: paramsOf("eth_sendRawTransaction")[0] };
}

const WRAPPINGS = [
  (message) => refuse(message),
  (message) => ({ ...refuse(message, { code: -32602 }), status: 400 }),
  (message) => ({ ...refuse(message), status: 413 }),
  (message) => ({ ...refuse(message), status: 503 }),
  (message) => ({ body: message, status: 400 }),
  (message) =>
    refuse(`failed to forward tx to sequencer: rpc error: code = Unknown desc = ${message}`),
  (message) => refuse(JSON.stringify({ error: { message } }), { code: -32603 }),
  (message) =>
    refuse("Internal JSON-RPC error.", { code: -32603, data: { code: -32000, message } }),
];

test.each(CASES)(
  "$node's $message means $means, however it is wrapped",
  async ({ message, means }) => {
    for (const wrap of WRAPPINGS) {
      const { value, error, raw } = await sendInto(wrap(message));
      if (means === "accepted") expect(value).toBe(keccak256(raw));
      else {
        expect(error).toMatchObject({ code: "rejected", reason: means, hash: keccak256(raw) });
        expect(error.message).toContain(message);
      }
    }
  },
);

test.each([
  ["unknown transaction type", "other"],
  ["txpool is full", "other"],
  ["NONCE_TOO_LOW", "nonce_too_low"],
  ["nonce has already been used", "nonce_too_low"],
  ["ReplacementNotAllowed", "replacement_underpriced"],
  ["execution reverted: insufficient funds", "reverted"],
  ["execution reverted: already known", "reverted"],
  ["execution reverted: rate limit", "reverted"],
])("%s is %s", async (message, reason) => {
  expect((await sendInto(refuse(message))).error).toMatchObject({
    code: "rejected",
    reason,
    nodeMessage: message,
  });
});

test("a provider's unpaid bill is not the sender's balance", async () => {
  const { error } = await sendInto({ ...refuse("insufficient balance"), status: 402 });
  expect(error).toMatchObject({ code: "rpc_error", reason: "unauthorized" });
});

describe("a revert", () => {
  let contract: unknown;
  beforeAll(async () => {
    const { Reverter } = compile(`// SPDX-License-Identifier: MIT
      pragma solidity ^0.8.0;
      contract Reverter {
        error TooMuch(uint256 most);
        function say(string calldata text) external pure { revert(text); }
        function divide(uint256 by) external pure returns (uint256) { return 1 / by; }
        function custom() external pure { revert TooMuch(7); }
        function silent() external pure { revert(); }
        function halt() external pure { assembly { invalid() } }
      }`);
    contract = await chain.deploy(Reverter);
  });
  const call = (fn, args) =>
    rejectionOf(
      sendTransaction(contract.address, contract.encode(fn, args), {
        privateKey: KEY,
        nonce: "pending",
        chainId: 31337,
        rpcUrl: chain.url,
      }),
    );
  const errorString = (text) =>
    concat([
      id("Error(string)").slice(0, 10),
      AbiCoder.defaultAbiCoder().encode(["string"], [text]),
    ]);

  test.each(["insufficient funds", "already known", "nonce too low", "zu wenig Ä€"])(
    "that says %s is a revert",
    async (text) => {
      expect(await call("say", [text])).toMatchObject({
        code: "rejected",
        reason: "reverted",
        revertReason: text,
        data: errorString(text),
      });
    },
  );

  test("cannot write to the terminal", async () => {
    const { message, revertReason } = await call("say", ["a\u001b[2J\nb\u202e"]);
    expect(message + revertReason).not.toMatch(/[\p{Cc}\p{Cf}]/u);
  });

  test("by a panic is explained", async () => {
    expect(await call("divide", [0])).toMatchObject({
      reason: "reverted",
      panicCode: 0x12,
      revertReason: "division by zero",
    });
  });

  test("by a custom error keeps its data", async () => {
    expect(await call("custom")).toMatchObject({
      reason: "reverted",
      data: concat([id("TooMuch(uint256)").slice(0, 10), word(7)]),
    });
  });

  test("without data, and an invalid opcode, are refusals too", async () => {
    expect(await call("silent")).toMatchObject({ code: "rejected", reason: "reverted" });
    expect(await call("halt")).toMatchObject({ code: "rejected", reason: "other" });
  });

  const data = errorString("insufficient funds");
  const estimate = async (reply) =>
    (await sendInto(reply, { gasLimit: undefined }, "eth_estimateGas")).error;

  test.each([
    refuse("VM execution error.", { code: -32015, data: `Reverted ${data}` }),
    refuse("insufficient funds", { data }),
    refuse("Internal error", { code: -32603, data: { originalError: { code: 3, data } } }),
  ])("is found in $error.message", async (reply) => {
    expect(await estimate(reply)).toMatchObject({
      reason: "reverted",
      revertReason: "insufficient funds",
      data,
    });
  });

  test.each([data.slice(0, 74), data.slice(0, 10) + "f".repeat(128), data.slice(0, 10)])(
    "whose text is cut short keeps its bytes",
    async (broken) => {
      const error = await estimate(refuse("execution reverted", { code: 3, data: broken }));
      expect(error).toMatchObject({ reason: "reverted", data: broken });
      expect(error.revertReason).toBeUndefined();
    },
  );
});
