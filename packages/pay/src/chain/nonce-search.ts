import { askBlock } from "@x/evm";
import type { OpenEntry } from "../entry.js";
import type { Books } from "../session.js";
import { type NonceUser, userIn } from "./nonce-user.js";
import { askMined, isUsedIn } from "./nonces.js";
import type { View } from "./view.js";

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
 * The sender's counts only say where to look. `null` means that it was not found this time.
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
  const earliest = Math.max(after + 1, entry.attempts[0].signedBlock - REORGANISED_BLOCKS);
  let next = by === after + 1 ? by : Math.min(search.next ?? earliest, by);
  const last = Math.min(by, next + BLOCKS_READ_A_LOOK - 1);
  while (next <= last && search.found === undefined) {
    const length = Math.min(BLOCKS_READ_AT_ONCE, last - next + 1);
    const numbers = Array.from({ length }, (_, index) => next + index);
    const users = await Promise.all(numbers.map((number) => askUserIn(books, entry, number)));
    search.found = users.find(Boolean);
    next += length;
  }
  search.next = next > by || search.found !== undefined ? undefined : next;
  return search.found ?? null;
}

async function askUserIn(
  books: Books,
  entry: OpenEntry,
  number: number,
): Promise<NonceUser | undefined> {
  const block = await askBlock(books.node, number, { full: true });
  const user = block === null ? undefined : userIn(block, entry);
  return user?.isInferred && !(await isUsedIn(books, entry.nonce, number)) ? undefined : user;
}

// The nonce was used in a block above `after`, and at most `by`.
async function narrow(
  books: Books,
  { head }: View,
  { nonce, attempts }: OpenEntry,
): Promise<{ after: number; by: number }> {
  let after = -1;
  let by = head.number;
  // The highest block that the node may have forgotten, or that is known to be too early.
  let floor = -1;
  let block = Math.min(attempts[0].signedBlock, by - 1);
  for (let step = 1; by > floor + 1; step *= 4) {
    const count = await askMined(books, block);
    if (count !== null && count > nonce) by = block;
    else floor = block;
    if (count !== null && count <= nonce) after = block;
    block = floor === -1 ? Math.max(0, by - step) : Math.floor((floor + by) / 2);
  }
  // Block 0 has no transactions, so this node answers for every block from its latest.
  return { after, by: by === 0 ? head.number : by };
}
