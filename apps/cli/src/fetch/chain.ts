import { type Hex, isHex, readQuantity, type Transport, toQuantity } from "@x/evm";
import { ApiError } from "@x/onchain/descripex";
import { isRecord } from "@x/onchain/toolkit";
import type { BlockName } from "../commands/fetch.js";
import type { Request } from "./request.js";

/** A block. Its hash also stands for every block before it. */
export interface Block {
  readonly number: number;
  readonly hash: Hex;
}

/** The blocks of a fetch, with its tags resolved. */
export interface Range {
  readonly firstBlock: number;
  readonly lastBlock: Block;
}

/** The node's chain id. */
export async function askChainId(node: Transport): Promise<number> {
  const read = (result: unknown): bigint | undefined => readQuantity(result) ?? undefined;
  return Number(await node.request("eth_chainId", [], { read }));
}

/** A block by number, tag or hash, or `null` if the node has none. */
export function askBlock(node: Transport, name: BlockName | Hex): Promise<Block | null> {
  const method = isHex(name) ? "eth_getBlockByHash" : "eth_getBlockByNumber";
  const param = typeof name === "number" ? toQuantity(name) : name;
  return node.request(method, [param, false], { read: readBlock });
}

/** Resolve a request's tags, once, so that a resumed run ends where the first would have. */
export async function askRange(node: Transport, request: Request): Promise<Range> {
  const { fromBlock, toBlock, blockHash } = request;
  const lastBlock = await requireBlock(node, blockHash ?? toBlock);
  if (fromBlock === toBlock) return { firstBlock: lastBlock.number, lastBlock };
  const firstBlock =
    typeof fromBlock === "number" ? fromBlock : (await requireBlock(node, fromBlock)).number;
  if (firstBlock <= lastBlock.number) return { firstBlock, lastBlock };
  throw new ApiError(
    "invalid_filter",
    `--from-block is ${fromBlock}, which is after the last block, ${lastBlock.number}. Give an earlier one.`,
  );
}

async function requireBlock(node: Transport, name: BlockName | Hex): Promise<Block> {
  const block = await askBlock(node, name);
  if (block !== null) return block;
  throw new ApiError(
    "invalid_filter",
    `The node does not have block ${name}. Is it on the right chain, and up to date?`,
  );
}

function readBlock(result: unknown): Block | null | undefined {
  if (result === null) return null;
  if (!isRecord(result) || !isHex(result.hash, 32)) return undefined;
  const number = readQuantity(result.number);
  if (number === null) return undefined;
  return { number: Number(number), hash: result.hash.toLowerCase() as Hex };
}
