import { isRecord } from "@x/descripex/toolkit";
import {
  askBlock,
  type BlockHeader,
  type Hex,
  isHex,
  isRpcFailure,
  lacksHistory,
  readCount,
  readQuantity,
} from "@x/evm";
import type { OpenEntry, Place } from "../entry.js";
import type { Books } from "../session.js";
import { askMined, type View } from "./view.js";

/** The transaction that used a payment's nonce. */
export interface NonceUser extends Place {
  readonly hash: Hex;
  /** It has the payment's `to`, `value` and `data`, as a wallet's speed-up has. */
  readonly isSameCall: boolean;
  /** It only carries an authorisation with this nonce, which may be another account's. */
  readonly isInferred: boolean;
}

/** How far a search has got, kept from one look at the chain to the next. */
export interface Search {
  found?: NonceUser | undefined;
  /** The next block to read, on a node without the old state that would tell which. */
  next?: number | undefined;
}

const BLOCKS_READ_AT_ONCE = 8;
const BLOCKS_READ_A_LOOK = 256;
// A reorganisation may have used the nonce in a block below the head that we saw when we signed.
const REORGANISED_BLOCKS = 16;

/**
 * Finds the transaction that used a nonce in its very block, since a missing receipt proves nothing.
 * `null` means that it was not found this time.
 */
export async function findNonceUser(
  books: Books,
  view: View,
  entry: OpenEntry,
  search: Search,
): Promise<NonceUser | null> {
  const { found } = search;
  if (found?.isInferred === false && (await view.blockAt(found)) !== null) return found;
  search.found = undefined;
  const { after, by } = await narrow(books, view, entry);
  const isExact = by === after + 1;
  const earliest = Math.max(after + 1, entry.attempts[0].signedBlock - REORGANISED_BLOCKS);
  let next = isExact ? by : Math.min(search.next ?? earliest, by);
  const last = Math.min(by, next + BLOCKS_READ_A_LOOK - 1);
  while (next <= last && search.found === undefined) {
    const length = Math.min(BLOCKS_READ_AT_ONCE, last - next + 1);
    const numbers = Array.from({ length }, (_, index) => next + index);
    const blocks = await Promise.all(numbers.map((n) => askBlock(books.node, n, { full: true })));
    search.found =
      blocks.map((block) => block && userIn(block, entry, isExact)).find(Boolean) ?? undefined;
    next += length;
  }
  search.next = next > by || search.found !== undefined ? undefined : next;
  return search.found ?? null;
}

/** Whether the sender's count passes this nonce in this very block. */
export async function isUsedIn(books: Books, nonce: number, block: number): Promise<boolean> {
  const { node, account } = books;
  if ((await askMined(node, account.sender, block - 1)) > nonce) return false;
  return (await askMined(node, account.sender, block)) > nonce;
}

// The nonce was used in a block above `after`, and at most `by`.
async function narrow(
  { node, account }: Books,
  { head }: View,
  { nonce, attempts }: OpenEntry,
): Promise<{ after: number; by: number }> {
  const isUsedAt = async (block: number): Promise<boolean | null> => {
    try {
      return (await askMined(node, account.sender, block)) > nonce;
    } catch (error) {
      if (isRpcFailure(error) && (error.reason === "no_history" || lacksHistory(error)))
        return null;
      throw error;
    }
  };
  let after = -1;
  let by = head.number;
  // The highest block that the node may have forgotten, or that is known to be too early.
  let floor = -1;
  let block = Math.min(attempts[0].signedBlock, by - 1);
  for (let step = 1; by > floor + 1; step *= 4) {
    const isUsed = await isUsedAt(block);
    if (isUsed === true) by = block;
    else floor = block;
    if (isUsed === false) after = block;
    block = floor === -1 ? Math.max(0, by - step) : Math.floor((floor + by) / 2);
  }
  return { after, by };
}

function userIn(block: BlockHeader, entry: OpenEntry, isExact: boolean): NonceUser | undefined {
  const { sender, nonce, call } = entry;
  const isSame = (value: unknown, hex: string): boolean =>
    typeof value === "string" && value.toLowerCase() === hex.toLowerCase();
  const hasNonce = (item: unknown): boolean => isRecord(item) && readCount(item.nonce) === nonce;
  const transactions = (block.transactions ?? []).filter(isRecord);
  const own = transactions.find((each) => isSame(each.from, sender) && hasNonce(each));
  // An EIP-7702 authorisation uses a nonce too, inside anybody's transaction.
  const carrier = transactions.find(
    ({ authorizationList: list }) => isExact && Array.isArray(list) && list.some(hasNonce),
  );
  const user = own ?? carrier;
  if (user === undefined || !isHex(user.hash, 32)) return undefined;
  const data = user.input ?? user.data;
  // A call that cannot be read must not pass for a different one.
  if (own !== undefined && (!isHex(data) || readQuantity(own.value) === null)) return undefined;
  return {
    blockNumber: block.number,
    blockHash: block.hash,
    hash: user.hash.toLowerCase() as Hex,
    isInferred: own === undefined,
    isSameCall:
      own !== undefined &&
      isSame(own.to, call.to) &&
      isSame(data, call.data) &&
      readQuantity(own.value) === call.value,
  };
}
