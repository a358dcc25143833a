import { isRecord } from "@x/descripex/toolkit";
import { type RequestOptions, readQuantity } from "@x/evm";

// How to read the results that several requests share. `undefined` marks a bad reply.

export const QUANTITY: RequestOptions<bigint> = {
  read: (result) => readQuantity(result) ?? undefined,
};

export const COUNT: RequestOptions<number> = { read: (result) => toCount(result) ?? undefined };

/** A block, transaction or receipt, or `null` when the node has none. */
export const OBJECT_OR_NULL: RequestOptions<Readonly<Record<string, unknown>> | null> = {
  read: (result) => (result === null || isRecord(result) ? result : undefined),
};

/** A JSON-RPC quantity that a number holds exactly, or `null`. */
export function toCount(value: unknown): number | null {
  const count = Number(readQuantity(value) ?? Number.NaN);
  return Number.isSafeInteger(count) ? count : null;
}

/** Whether a node's value is this hash or address, in any letter case. */
export function isSameHex(value: unknown, hex: string): boolean {
  return typeof value === "string" && value.toLowerCase() === hex.toLowerCase();
}
