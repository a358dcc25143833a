import { isRecord } from "@x/descripex/toolkit";
import { type BlockHeader, type Hex, isHex, readCount, readQuantity } from "@x/evm";
import { delegationOf } from "@x/wallet/toolkit";
import type { OpenEntry, Place } from "../entry.js";
import type { Fees } from "./fees.js";

/** The transaction that used a payment's nonce. */
export interface NonceUser extends Place {
  readonly hash: Hex;
  /** It has the payment's `to`, `value` and `data`, as a wallet's speed-up has. */
  readonly isSameCall: boolean;
  /** It names the sender and the nonce, but only the sender's count can show that it used it. */
  readonly isInferred: boolean;
  /** `null` if the node does not say. */
  readonly fees: Fees | null;
}

type Transaction = Readonly<Record<string, unknown>>;

// Types above this are a chain's own, and may number something else, as zkSync's deposits do.
const LAST_ETHEREUM_TYPE = 4;

/** The transaction of a block that names a payment's sender and nonce. */
export function userIn(block: BlockHeader, entry: OpenEntry): NonceUser | undefined {
  const { sender, nonce, call } = entry;
  const transactions = (block.transactions ?? []).filter(isRecord);
  const sent = transactions.filter(
    (each) => isSame(each.from, sender) && readCount(each.nonce) === nonce,
  );
  // A call that cannot be read must not pass for a different one.
  if (sent.some((each) => !isHex(dataOf(each)) || readQuantity(each.value) === null)) return;
  const same = sent.find(
    (each) =>
      isSame(each.to, call.to) &&
      isSame(dataOf(each), call.data) &&
      readQuantity(each.value) === call.value,
  );
  const certain = same ?? sent.find(({ type }) => (readCount(type) ?? 0) <= LAST_ETHEREUM_TYPE);
  const user = certain ?? sent[0] ?? transactions.find((each) => authorises(each, entry));
  if (user === undefined || !isHex(user.hash, 32)) return undefined;
  return {
    blockNumber: block.number,
    blockHash: block.hash,
    hash: user.hash.toLowerCase() as Hex,
    isSameCall: same !== undefined,
    isInferred: certain === undefined,
    fees: feesOf(user),
  };
}

// An EIP-7702 authorisation uses its signer's nonce, inside anybody's transaction. One that comes
// too early or too late is mined all the same, and skipped.
function authorises({ authorizationList }: Transaction, entry: OpenEntry): boolean {
  const list: unknown[] = Array.isArray(authorizationList) ? authorizationList : [];
  return list
    .filter(isRecord)
    .filter(({ nonce }) => readCount(nonce) === entry.nonce)
    .some((each) => isSame(delegationOf(each, entry.chainId)?.account, entry.sender));
}

function feesOf(transaction: Transaction): Fees | null {
  const { gasPrice, maxFeePerGas: most = gasPrice } = transaction;
  const { maxPriorityFeePerGas: tip = gasPrice } = transaction;
  const [maxFeePerGas, maxPriorityFeePerGas] = [most, tip].map(readQuantity);
  return maxFeePerGas == null || maxPriorityFeePerGas == null
    ? null
    : { maxFeePerGas, maxPriorityFeePerGas };
}

function dataOf({ input, data }: Transaction): unknown {
  return input ?? data;
}

function isSame(value: unknown, hex: string): boolean {
  return typeof value === "string" && value.toLowerCase() === hex.toLowerCase();
}
