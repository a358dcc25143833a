import { JsonRpcProvider, SigningKey, Transaction } from "ethers";
import { createPublicClient, http } from "viem";
import { expectTypeOf, test } from "vitest";
import {
  buildTransaction,
  decodeTransaction,
  encodeTransaction,
  type Hex,
  type RejectionReason,
  sendTransaction,
  signTransaction,
  tryBroadcastTransaction,
  tryDecodeTransaction,
  tryPrepareTransaction,
  trySendTransaction,
} from "./index.js";
import { nativeKey } from "./native.js";

const unsigned = buildTransaction(null, "0x", { nonce: 0, chainId: 1, value: [1.5, "gwei"] });

test("ethers takes our transactions, and we take its keys and providers", () => {
  Transaction.from(unsigned);
  Transaction.from(signTransaction(unsigned, new SigningKey("0x"), 1n));
  Transaction.from(decodeTransaction("0x"));
  for (const provider of [new JsonRpcProvider(), createPublicClient({ transport: http() })]) {
    const options = { privateKey: nativeKey("0x"), nonce: "pending", chainId: 1, provider };
    expectTypeOf(sendTransaction(null, "0x", options)).toEqualTypeOf<Promise<Hex>>();
  }
});

test("the compiler catches what would be refused at run time", () => {
  // @ts-expect-error It has no signature.
  encodeTransaction(unsigned);
  // @ts-expect-error Only null creates a contract.
  buildTransaction(undefined, "0x", { nonce: 0, chainId: 1 });
  // @ts-expect-error The option is gasLimit.
  buildTransaction(null, "0x", { nonce: 0, chainId: 1, gas: 1 });
});

test("a twin's error has the declared codes", () => {
  const result = tryDecodeTransaction("0x");
  if (!result.ok) expectTypeOf(result.error.code).toEqualTypeOf<"decode_error">();
});

test("the code of a send's error narrows it", async () => {
  const sent = await trySendTransaction(null, "0x", { privateKey: "", nonce: 0, chainId: 1 });
  for (const result of [sent, await tryBroadcastTransaction("0x", {})]) {
    if (result.ok) expectTypeOf(result.value).toEqualTypeOf<Hex>();
    else if (result.error.code === "outcome_unknown") {
      expectTypeOf(result.error.raw).toEqualTypeOf<Hex>();
      expectTypeOf(result.error.hash).toEqualTypeOf<Hex>();
      expectTypeOf(result.error.nonce).toEqualTypeOf<number>();
    } else expectTypeOf(result.error).not.toHaveProperty("raw");
  }
  const prepared = await tryPrepareTransaction(null, "0x", { from: "" });
  if (!prepared.ok && prepared.error.code === "rejected") {
    expectTypeOf(prepared.error.reason).toEqualTypeOf<RejectionReason>();
  }
});
