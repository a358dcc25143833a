import { isBehind, lacksHistory } from "../errors/missing-block.js";
import { type Hex, readCount, toQuantity } from "../hex.js";
import { isRpcFailure, isTransient, toFailure } from "../rpc/failure.js";
import type { Requester } from "../rpc/transport.js";
import { backoff, sleep } from "../rpc/wait.js";
import { type BlockHeader, readHeader } from "./header.js";

/** A block that the node picks. */
export type BlockTag = "earliest" | "latest" | "safe" | "finalized";

/** A block's number, tag or 32-byte hash. */
export type BlockId = number | BlockTag | Hex;

interface BlockOptions {
  /** Whether to give the transactions themselves, in place of their hashes. */
  readonly full?: boolean | undefined;
}

// Back ends behind one URL disagree for about a second. A mistyped block should not cost more.
const FURTHER_LOOKS = 3;

/** The id of the node's chain. */
export function askChainId(node: Requester): Promise<number> {
  return node.request("eth_chainId", [], { read: (result) => readCount(result) || undefined });
}

/** The number of the latest block. While it is below `atLeast`, the node gets a moment to catch up. */
export async function askHead(node: Requester, atLeast = 0): Promise<number> {
  let highest = 0;
  await lookUntil(node, Math.min(node.retries, FURTHER_LOOKS), async () => {
    const read = (result: unknown): number | undefined => readCount(result) ?? undefined;
    highest = Math.max(highest, await node.request("eth_blockNumber", [], { read }));
    return highest >= atLeast ? highest : null;
  });
  return highest;
}

/** One look at a block: `null` if no node that answers has it. */
export async function askBlock(
  node: Requester,
  id: BlockId,
  { full = false }: BlockOptions = {},
): Promise<BlockHeader | null> {
  try {
    return await node.request(methodFor(id), [typeof id === "number" ? toQuantity(id) : id, full], {
      read(result) {
        const header = readHeader(result);
        return typeof id === "number" && header?.number !== id ? undefined : header;
      },
      nullIsLag: true,
      retry: (failure) => isTransient(failure) && !isBehind(failure) && !lacksHistory(failure),
    });
  } catch (error) {
    // Some nodes refuse where others answer null.
    if (isRpcFailure(error) && isBehind(error)) return null;
    throw error;
  }
}

/** A block that may exist, such as one that a user names: `null` after a few looks. */
export function findBlock(
  node: Requester,
  id: BlockId,
  options?: BlockOptions,
): Promise<BlockHeader | null> {
  return lookUntil(node, Math.min(node.retries, FURTHER_LOOKS), () => askBlock(node, id, options));
}

/** A block that is known to exist. Fails with `rpc_error` (`node_behind`) once `retries` is spent. */
export async function requireBlock(
  node: Requester,
  id: BlockId,
  options?: BlockOptions,
): Promise<BlockHeader> {
  const header = await lookUntil(node, node.retries, () => askBlock(node, id, options));
  if (header !== null) return header;
  const fault = { reason: "node_behind", delivery: "refused", note: `block ${id}` } as const;
  throw toFailure(fault, methodFor(id), "the node", []);
}

function methodFor(id: BlockId): string {
  return String(id).startsWith("0x") ? "eth_getBlockByHash" : "eth_getBlockByNumber";
}

async function lookUntil<Value>(
  { signal }: Requester,
  furtherLooks: number,
  look: () => Promise<Value | null>,
): Promise<Value | null> {
  for (let count = 1; ; count++) {
    const value = await look();
    if (value !== null || count > furtherLooks) return value;
    await sleep(backoff(count), signal);
  }
}
