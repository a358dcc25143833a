import { isRecord } from "@x/descripex/toolkit";
import { readCount, readQuantity } from "@x/evm";
import { feeOfReceipt } from "@x/signer/toolkit";
import { ZKSYNC_BOOTLOADER, ZKSYNC_COIN } from "../logs/coin-tokens.js";
import { TRANSFER, topicOf } from "../logs/events.js";
import { type Fields, recordsOf } from "./replies.js";

// The OP stack's deposits from Ethereum have paid for their gas there.
const DEPOSIT_TYPE = "0x7e";

/**
 * All of the coin that a transaction's sender paid as its fee, blobs and a rollup's data included,
 * or `null` if the node does not say. Both arguments are as the node sent them.
 */
export function feeOf(receipt: unknown, transaction?: unknown): bigint | null {
  if (!isRecord(receipt)) return null;
  const sent = isRecord(transaction) ? transaction : {};
  // Celo can take the fee in a token, whose own logs then show it.
  if (sent.feeCurrency != null || receipt.type === DEPOSIT_TYPE) return 0n;
  // Before EIP-1559 the price was in the transaction alone.
  const effectiveGasPrice = receipt.effectiveGasPrice ?? sent.gasPrice;
  return bootloaderFee(receipt) ?? feeOfReceipt({ ...receipt, effectiveGasPrice }, chainIdOf(sent));
}

// A legacy transaction may have its chain only in `v` (EIP-155).
function chainIdOf({ chainId, v }: Fields): number | undefined {
  const parity = readCount(v) ?? 0;
  return readCount(chainId) ?? (parity >= 35 ? Math.floor((parity - 35) / 2) : undefined);
}

// On zkSync a paymaster may pay in the sender's place, which only the logs show.
function bootloaderFee({ logs, from }: Fields): bigint | null {
  const bootloader = topicOf(ZKSYNC_BOOTLOADER);
  const sender = topicOf(String(from));
  let fee: bigint | null = null;
  for (const { address, topics, data } of recordsOf(logs) ?? []) {
    if (String(address).toLowerCase() !== ZKSYNC_COIN || !Array.isArray(topics)) continue;
    if (!topics.includes(bootloader)) continue;
    const amount = topics[0] === TRANSFER ? (readQuantity(data) ?? 0n) : 0n;
    fee ??= 0n;
    if (topics[1] === sender) fee += amount;
    if (topics[2] === sender) fee -= amount;
  }
  // A deposit from Ethereum is refunded what it paid there.
  return fee !== null && fee < 0n ? 0n : fee;
}
