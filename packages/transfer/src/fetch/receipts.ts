import { isRecord } from "@x/descripex/toolkit";
import { toQuantity } from "@x/evm";
import { readBytes } from "../parse/read-values.js";
import { readHeader, type Span } from "./blocks.js";
import { type ChainLog, readChainLogs, reorganised } from "./chain-logs.js";
import { Doubt, type Node } from "./node.js";

/** Every transfer log of one block, from its receipts. Throws a {@link Doubt} if any may be missing. */
export async function readBlockLogs(node: Node, block: Span): Promise<ChainLog[]> {
  const receipts = await node.ask("eth_getBlockReceipts", [block.hash ?? toQuantity(block.from)], {
    read: (result) => (Array.isArray(result) && result.every(isReceipt) ? result : undefined),
  });
  const logs = readChainLogs(
    receipts.flatMap((receipt) => receipt.logs),
    block,
  );

  const header = await readHeader(node, block);
  const hash = header?.hash;
  if (hash !== undefined && logs.some(({ log }) => (log.blockHash ?? hash) !== hash)) {
    throw reorganised(block.from);
  }
  // Receipts beyond the list are welcome: some chains give them for system calls.
  const received = new Set(receipts.map((receipt) => readBytes(receipt.transactionHash, 32)));
  const isComplete =
    header?.transactions?.every((each) => received.has(readBytes(each, 32))) ?? receipts.length > 0;
  if (isComplete) return logs;
  throw new Doubt("bad_reply", `The node leaves out receipts of block ${block.from}.`);
}

function isReceipt(value: unknown): value is { transactionHash?: unknown; logs: unknown[] } {
  return isRecord(value) && Array.isArray(value.logs);
}
