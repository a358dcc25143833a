import { isRecord } from "@x/descripex/toolkit";
import { type RequestOptions, readCount, readQuantity } from "@x/evm";

// How to read the results that several requests share. `undefined` marks a bad reply.

export const QUANTITY: RequestOptions<bigint> = {
  read: (result) => readQuantity(result) ?? undefined,
};

export const COUNT: RequestOptions<number> = { read: (result) => readCount(result) ?? undefined };

/** A block, transaction or receipt, or `null` when the node has none. */
export const OBJECT_OR_NULL: RequestOptions<Readonly<Record<string, unknown>> | null> = {
  read: (result) => (result === null || isRecord(result) ? result : undefined),
};

/** Whether a node's value is this hash or address, in any letter case. */
export function isSameHex(value: unknown, hex: string): boolean {
  return typeof value === "string" && value.toLowerCase() === hex.toLowerCase();
}
