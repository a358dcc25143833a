import { isRecord } from "@x/descripex/toolkit";
import { type Hex, isHex, readCount, readQuantity } from "../hex.js";

/** What we read of a block. Hex is in lower case, and `null` means that the node does not say. */
export interface BlockHeader {
  readonly number: number;
  readonly hash: Hex;
  readonly parentHash: Hex | null;
  /** Seconds since 1970. */
  readonly timestamp: number | null;
  readonly logsBloom: Hex | null;
  readonly baseFeePerGas: bigint | null;
  readonly gasLimit: bigint | null;
  /** Their hashes, or the node's own objects if they were asked for in full. */
  readonly transactions: readonly unknown[] | null;
}

/** A node's block, or `undefined` for anything else. */
export function readHeader(block: unknown): BlockHeader | undefined {
  if (!isRecord(block)) return undefined;
  const number = readCount(block.number);
  const hash = readBytes(block.hash, 32);
  if (number === null || hash === null) return undefined;
  return {
    number,
    hash,
    parentHash: readBytes(block.parentHash, 32),
    timestamp: readCount(block.timestamp),
    logsBloom: readBytes(block.logsBloom, 256),
    baseFeePerGas: readQuantity(block.baseFeePerGas),
    gasLimit: readQuantity(block.gasLimit),
    transactions: Array.isArray(block.transactions) ? block.transactions : null,
  };
}

function readBytes(value: unknown, size: number): Hex | null {
  return isHex(value, size) ? (value.toLowerCase() as Hex) : null;
}
