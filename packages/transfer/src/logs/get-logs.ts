import { isApiError } from "@x/descripex";
import { isRecord } from "@x/descripex/toolkit";
import { diagnose, type RpcFailure, rangeMayPass, toQuantity } from "@x/evm";
import { type Query, toParams } from "../filter/query.js";
import type { Node } from "../nodes/node.js";
import { readCount } from "../parse/read-values.js";
import type { Span } from "./span.js";

// Room for 10,000 logs. A node with no limit of its own would otherwise fill our memory.
const LONGEST_REPLY = 8 * 1024 * 1024;

// How often a range is tried before a narrower one is.
const TRIES_OF_A_RANGE: Readonly<Record<string, number>> = { unknown: 1, slow: 2, crashed: 3 };

/**
 * One `eth_getLogs`, repeated for as long as that is better than asking for something else. A block
 * named by its hash is not waited for: it may have left the chain, which only the caller can tell.
 */
export function getLogs(
  node: Node,
  query: Query,
  span: Span,
  { waitsForBlock = span.hash === undefined } = {},
): Promise<unknown[] | null> {
  const { from, to, hash } = span;
  const blocks = hash
    ? { blockHash: hash }
    : { fromBlock: toQuantity(from), toBlock: toQuantity(to) };
  const counts: Record<string, number> = {};

  function retry(failure: RpcFailure): boolean {
    const diagnosis = diagnose(failure);
    if (diagnosis === "node_behind") return waitsForBlock;
    const count = (counts[diagnosis] ?? 0) + 1;
    counts[diagnosis] = count;
    return (
      rangeMayPass(failure) && (from === to || count < (TRIES_OF_A_RANGE[diagnosis] ?? Infinity))
    );
  }

  return node.request("eth_getLogs", [{ ...blocks, ...toParams(query) }], {
    read: (result) => (result === null || Array.isArray(result) ? result : undefined),
    maxBytes: from < to ? LONGEST_REPLY : undefined,
    retry,
  });
}

/** The outcome of a request that we can do without: `undefined` if the node fails it. */
export async function ifAnswered<Value>(request: Promise<Value>): Promise<Value | undefined> {
  try {
    return await request;
  } catch (error) {
    if (isApiError(error) && error.code !== "aborted") return undefined;
    throw error;
  }
}

/** The block that an unchecked log says that it is in. */
export function blockOf(log: unknown): number | undefined {
  return isRecord(log) ? readCount(log.blockNumber) : undefined;
}
