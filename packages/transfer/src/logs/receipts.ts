import { isRecord } from "@x/descripex/toolkit";
import { type BlockHeader, diagnose, isRpcFailure, toQuantity } from "@x/evm";
import type { Query } from "../filter/query.js";
import { Doubt, reorganised } from "../nodes/doubt.js";
import { readHeader } from "../nodes/headers.js";
import type { Node } from "../nodes/node.js";
import { readBytes } from "../parse/read-values.js";
import { type ChainLog, checkOneChain, inChainOrder, readChainLogs } from "./chain-logs.js";
import type { Span } from "./span.js";

/** What we read of a receipt. */
export interface Receipt {
  readonly transactionHash?: unknown;
  readonly logs: readonly unknown[] | null;
}

/**
 * The logs of one block from its receipts, or `undefined` from a node that offers none. Throws a
 * {@link Doubt} if any may be missing.
 */
export async function readBlockLogs(
  node: Node,
  block: Span,
  queries: readonly Query[],
  knownHeader?: BlockHeader,
): Promise<ChainLog[] | undefined> {
  const [together, header] = await Promise.all([
    ifOffered(askBlockReceipts(node, block)),
    knownHeader ?? readHeader(node, block.hash ?? block.from),
  ]);
  const transactions = header?.transactions;
  const receipts =
    together ?? (transactions?.length ? await askEachReceipt(node, transactions) : undefined);
  if (receipts === undefined) return undefined;

  const logs = readChainLogs(logsIn(receipts), block, queries);
  checkOneChain(logs);
  const hash = header?.hash;
  if (hash !== undefined && logs.some(({ log }) => (log.blockHash ?? hash) !== hash)) {
    throw reorganised(block.from);
  }
  // Receipts beyond the list are welcome: some chains give them for system calls.
  const received = new Set(receipts.map((receipt) => readBytes(receipt.transactionHash, 32)));
  const isComplete =
    transactions?.every((each) => received.has(readBytes(each, 32))) ?? receipts.length > 0;
  if (isComplete) return inChainOrder(logs);
  throw new Doubt("bad_reply", `The node leaves out receipts of block ${block.from}.`);
}

/** The unchecked logs of some receipts. */
export function logsIn(receipts: readonly Receipt[]): unknown[] {
  return receipts.flatMap((receipt) => receipt.logs ?? []);
}

/** A block's receipts. A `null` gives none, so compare them with the block's transactions. */
export function askBlockReceipts(node: Node, { from, hash }: Span): Promise<Receipt[]> {
  return node.request("eth_getBlockReceipts", [hash ?? toQuantity(from)], {
    read: (result) =>
      result === null ? [] : Array.isArray(result) && result.every(isReceipt) ? result : undefined,
  });
}

/** Those receipts of some transactions that the node has, or `undefined` if it offers none. */
export async function askEachReceipt(
  node: Node,
  [first, ...rest]: readonly unknown[],
): Promise<Receipt[] | undefined> {
  const ask = (hash: unknown): Promise<Receipt[]> =>
    node.request("eth_getTransactionReceipt", [hash], {
      read: (result) => (result === null ? [] : isReceipt(result) ? [result] : undefined),
    });
  const receipts = await ifOffered(ask(first));
  // A node that lacks the first has not got to the block, and need not be asked for hundreds more.
  if (receipts?.length === 0) return receipts;
  return receipts?.concat(...(await Promise.all(rest.map(ask))));
}

/** The outcome of a request, or `undefined` if the node will not serve it. */
export async function ifOffered<Value>(request: Promise<Value>): Promise<Value | undefined> {
  try {
    return await request;
  } catch (error) {
    if (!isRpcFailure(error) || error.code === "aborted") throw error;
    // A plan that leaves the method out is refused in many ways.
    if (["final", "unknown", "too_large", "no_history"].includes(diagnose(error))) return undefined;
    throw error;
  }
}

function isReceipt(value: unknown): value is Receipt {
  if (!isRecord(value)) return false;
  return Array.isArray(value.logs) || (value.logs === null && /^0x0+$/.test(`${value.logsBloom}`));
}
