import { isRecord } from "@x/descripex/toolkit";
import { type Address, checksumAddress, type Hex, isHex, readCount, readQuantity } from "@x/evm";
import { dataFeeOf, feeOfReceipt } from "./fee.js";

/** An event that a transaction emitted. */
export interface ReceiptLog {
  address: Address;
  topics: Hex[];
  data: Hex;
  blockNumber: number;
  blockHash: Hex;
  /** `null` where the node does not say. */
  blockTimestamp: number | null;
  transactionHash: Hex;
  logIndex: number;
  removed: boolean;
}

/** What became of a mined transaction. */
export interface Receipt {
  /** A reverted transaction changed nothing, but paid for its gas. `null` before Byzantium. */
  status: "success" | "reverted" | null;
  transactionHash: Hex;
  blockNumber: number;
  blockHash: Hex;
  /** `null` where the node does not say. */
  from: Address | null;
  to: Address | null;
  /** The contract that the transaction created, if any. */
  contractAddress: Address | null;
  gasUsed: bigint;
  /** Wei paid per gas; `null` where the node does not say. */
  effectiveGasPrice: bigint | null;
  /** All that the sender paid in fees, in wei; `null` where the node does not say. */
  fee: bigint | null;
  /** The part of `fee` that a rollup charged on top of gas; `null` on other chains. */
  dataFee: bigint | null;
  logs: ReceiptLog[];
}

type Place = Pick<Receipt, "transactionHash" | "blockNumber" | "blockHash">;

/** A node's receipt for `hash`: `null` while it is in no block, and `undefined` if malformed. */
export function readReceipt(result: unknown, hash: Hex): Receipt | null | undefined {
  if (!isRecord(result)) return result === null ? null : undefined;
  if (result.blockNumber === null || result.blockHash === null) return null;
  const blockNumber = readCount(result.blockNumber);
  const blockHash = toHash(result.blockHash);
  const gasUsed = readQuantity(result.gasUsed);
  const status = readStatus(result.status);
  if (blockNumber === null || blockHash === null || gasUsed === null) return undefined;
  if (toHash(result.transactionHash) !== hash || status === undefined) return undefined;
  // Some nodes write null for an empty list. That is believed only where no log can be hidden.
  const hasNoLogs = status === "reverted" || /^0x0{512}$/.test(String(result.logsBloom));
  const rawLogs = result.logs === null && hasNoLogs ? [] : result.logs;
  if (!Array.isArray(rawLogs)) return undefined;
  const place = { transactionHash: hash, blockNumber, blockHash };
  const logs = rawLogs.map((log) => readLog(log, place));
  if (!logs.every((log) => log !== undefined)) return undefined;
  return {
    status,
    ...place,
    from: toAddress(result.from),
    to: toAddress(result.to),
    // Nodes also give the address that a failed creation would have had, where funds would be lost.
    contractAddress: status === "reverted" ? null : toAddress(result.contractAddress),
    gasUsed,
    effectiveGasPrice: readQuantity(result.effectiveGasPrice),
    fee: feeOfReceipt(result),
    dataFee: dataFeeOf(result),
    logs,
  };
}

function readStatus(value: unknown): Receipt["status"] | undefined {
  if (value === null || value === undefined) return null;
  const status = readQuantity(value);
  return status === 1n ? "success" : status === 0n ? "reverted" : undefined;
}

function readLog(log: unknown, place: Place): ReceiptLog | undefined {
  if (!isRecord(log)) return undefined;
  const { data } = log;
  const topics = log.topics === null ? [] : log.topics;
  const address = toAddress(log.address);
  const logIndex = readCount(log.logIndex);
  if (address === null || logIndex === null || !isHex(data)) return undefined;
  if (!Array.isArray(topics) || !topics.every((topic) => isHex(topic, 32))) return undefined;
  const blockTimestamp = readCount(log.blockTimestamp);
  return {
    address,
    topics,
    data,
    ...place,
    blockTimestamp,
    logIndex,
    removed: log.removed === true,
  };
}

function toHash(value: unknown): Hex | null {
  return isHex(value, 32) ? (value.toLowerCase() as Hex) : null;
}

function toAddress(value: unknown): Address | null {
  return isHex(value, 20) ? checksumAddress(value.slice(2).toLowerCase()) : null;
}
