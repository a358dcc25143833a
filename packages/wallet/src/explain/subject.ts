import { ApiError } from "@x/descripex";
import { isRecord } from "@x/descripex/toolkit";
import { type Address, type Hex, isHex, readCount, readQuantity } from "@x/evm";
import { addressOf, type Fields, recordsOf } from "../ether/replies.js";

/** A transaction that uses this much gas runs no code. */
export const PLAIN_GAS = 21_000n;

/** A call, as a node can simulate it. */
export interface SimulatedCall {
  readonly from: Address;
  readonly to: Address | null;
  readonly data: Hex;
  readonly value: bigint;
  readonly gas?: bigint | undefined;
  /** These three are in the form of JSON-RPC. */
  readonly accessList?: readonly unknown[] | undefined;
  readonly authorizationList?: readonly Fields[] | undefined;
  readonly blobVersionedHashes?: readonly unknown[] | undefined;
}

/** What a signature binds a transaction to, besides its call. */
export interface Terms {
  readonly hash: Hex;
  readonly nonce: number;
  /** The most for one unit of gas, and the most of that above the base fee. */
  readonly maxPrice: bigint;
  readonly maxTip: bigint;
  readonly maxBlobPrice: bigint;
}

/** The transaction to explain, wherever it came from. */
export interface Subject {
  readonly call: SimulatedCall;
  /** `null` for one that is not signed. */
  readonly terms: Terms | null;
}

/** The error for a transaction that cannot be read. Its message never repeats the input. */
export function invalidTransaction(reason: string, message: string): ApiError {
  return new ApiError("invalid_transaction", message, { reason });
}

/** A transaction of any type as JSON-RPC gives it, or `undefined` if it is malformed. */
export function readSubject(sent: unknown, hash: Hex): Subject | undefined {
  if (!isRecord(sent)) return undefined;
  const [from, to] = [addressOf(sent.from), addressOf(sent.to)];
  const [data, value] = [sent.input ?? sent.data, readQuantity(sent.value)];
  if (from === null || !isHex(data) || value === null) return undefined;
  if (to === null && sent.to != null && sent.to !== "0x") return undefined;
  const listOf = (list: unknown): unknown[] | undefined =>
    Array.isArray(list) && list.length > 0 ? list : undefined;
  const maxPrice = readQuantity(sent.maxFeePerGas ?? sent.gasPrice) ?? 0n;
  return {
    call: {
      from,
      to,
      data: data.toLowerCase() as Hex,
      value,
      gas: readQuantity(sent.gas) ?? undefined,
      accessList: listOf(sent.accessList),
      authorizationList: recordsOf(listOf(sent.authorizationList)) ?? undefined,
      blobVersionedHashes: listOf(sent.blobVersionedHashes),
    },
    terms: {
      hash,
      // A rollup's deposits and system transactions have neither a nonce nor a price.
      nonce: readCount(sent.nonce) ?? 0,
      maxPrice,
      maxTip: readQuantity(sent.maxPriorityFeePerGas) ?? maxPrice,
      maxBlobPrice: readQuantity(sent.maxFeePerBlobGas) ?? 0n,
    },
  };
}
