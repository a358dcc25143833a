import { compile } from "@x/devnet";
import { AbiCoder, concat, id, keccak256 } from "ethers";
import { beforeAll, describe, expect, test } from "vitest";
import { refuse, useChain } from "../../test/chain.js";
import { KEY, readJsonLines, rejectionOf, TO, word } from "../../test/support.js";
import { sendTransaction, trySendTransaction } from "../index.js";

const { chain, proxy } = useChain();
const CASES = readJsonLines(new URL("../../../evm/test/node-errors.jsonl", import.meta.url)).filter(
  ({ method }) => method === "eth_sendRawTransaction",
);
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

// From each client's own list of errors, and sent with the code that hides a refusal best.
test.each([
  ...Object.entries({
    // Erigon
    "ALREADY_EXISTS: already known": "accepted",
    "INTERNAL_ERROR: existing txn with same hash": "accepted",
    "INTERNAL_ERROR: mined": "nonce_too_low",
    "INTERNAL_ERROR: nonce too low": "nonce_too_low",
    "INTERNAL_ERROR: could not replace existing tx": "replacement_underpriced",
    "INTERNAL_ERROR: replaced by transaction with higher tip": "replacement_underpriced",
    "INTERNAL_ERROR: can't replace blob-txn with a non-blob-txn": "replacement_underpriced",
    "INTERNAL_ERROR: insufficient funds": "insufficient_funds",
    "INTERNAL_ERROR: gas limit is too high": "gas_too_high",
    "FEE_TOO_LOW: underpriced": "fee_too_low",
    // geth and reth
    "max priority fee per gas higher than max fee per gas": "other",
    "transaction priority fee below minimum required priority fee 2": "fee_too_low",
    "tx fee (2 wei) exceeds the configured cap (1 wei)": "fee_cap_exceeded",
    "invalid chain ID": "chain_mismatch",
    // Besu
    "Upfront gas cost exceeds account balance": "insufficient_funds",
    "Transaction gas limit cap exceeded": "gas_too_high",
    "Transaction gas limit exceeds block gas limit": "gas_too_high",
    "Intrinsic gas exceeds gas limit": "gas_too_low",
    "Transaction nonce is too distant from current sender nonce": "nonce_too_high",
    "Gas price below current base fee": "fee_too_low",
    "Transaction fee cap exceeded": "fee_cap_exceeded",
    "Wrong chainId": "chain_mismatch",
    // Nethermind
    "nonce too far in future": "nonce_too_high",
    NotCurrentNonceForDelegation: "nonce_too_high",
    FeeTooLowToCompete: "fee_too_low",
    "gas limit reached": "gas_too_high",
    // Cosmos chains and ganache
    "account sequence mismatch, expected 10, got 9: incorrect account sequence": "nonce_too_low",
    "account sequence mismatch, expected 9, got 10: incorrect account sequence": "nonce_too_high",
    "tx nonce is lower than account nonce": "nonce_too_low",
    "tx nonce: 10, account accountNonce: 9: tx nonce is higher than account nonce":
      "nonce_too_high",
    "invalid nonce; got 9, should be expected 10 or higher with pending txs in the same block":
      "nonce_too_low",
    "tx already in mempool": "accepted",
    "insufficient fees; got: 1aevmos required: 2aevmos: insufficient fee": "fee_too_low",
    "the tx doesn't have the correct nonce. account has nonce of: 9 tx has nonce of: 10":
      "nonce_too_high",
  }),
  ...[
    "INTERNAL_ERROR: spammer",
    "INTERNAL_ERROR: baseFee sub-pool is full",
    "INTERNAL_ERROR: queued sub-pool is full",
    "INTERNAL_ERROR: GasUintOverflow",
    "INTERNAL_ERROR: EIP-7702 transaction with authority already reserved",
    "INVALID: RLPTooLong",
    "INVALID: initcode too large",
    "INVALID: fork supporting this transaction type is not activated yet",
    "account limit exceeded",
    "address already reserved",
    "in-flight transaction limit reached for delegated accounts",
    "future transaction tries to replace pending",
    "oversized data: transaction size 140000, limit 131072",
    "max initcode size exceeded",
    "sender is not an EOA",
    "transaction type not supported",
    "An invalid transaction with a lower nonce exists",
    "Transaction size exceeds the maximum allowed size",
    "transaction cost overflow",
  ].map((message) => [message, "other"]),
])("%j is definite even as an internal error: %s", async (message, means) => {
  const { value, error, raw } = await sendInto(refuse(message, { code: -32603 }));
  if (means === "accepted") expect(value).toBe(keccak256(raw));
  else expect(error).toMatchObject({ code: "rejected", reason: means });
});

test.each([
  "INTERNAL_ERROR: not set",
  "INTERNAL_ERROR: database is closed",
  'Post "https://sequencer.example": write tcp 10.0.0.1:443: write: broken pipe',
  "invalid character '<' looking for beginning of value",
  "unexpected end of JSON input",
  "520 : error code: 520",
])("%j is no refusal", async (message) => {
  expect((await sendInto(refuse(message))).error.code).toBe("outcome_unknown");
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
    refuse("VM Exception while processing transaction: revert", {
      data: { hash: null, programCounter: 7, result: data, message: "revert" },
    }),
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
