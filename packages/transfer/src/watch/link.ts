import { askBlock, type BlockHeader, requireBlock } from "@x/evm";
import { TIP_DEPTH } from "../logs/span.js";
import { Doubt } from "../nodes/doubt.js";
import type { Node } from "../nodes/node.js";
import { type Anchor, anchorOf, markOf, type Trail } from "./trail.js";

/** How the chain of a new head joins a trail. */
export interface Link {
  /** The highest anchor that is on both, or `undefined` if none is. */
  readonly shared: number | undefined;
  /** Blocks of the new chain above it, in ascending order. */
  readonly anchors: readonly Anchor[];
}

// Up to so many new blocks are read one by one. More are read in ranges, but for the newest.
const LONGEST_GAP = 2 * TIP_DEPTH;
// Parent hashes are followed this far into a reorganisation, and then blocks are compared by number.
const LONGEST_WALK = 1024;
// The last blocks of a range get an anchor at every stride, which reaches 256 blocks below the head.
const PIN_STRIDE = 16;
const PIN_COUNT = 12;

/** Finds where a head's chain joins the trail. Blocks below `firstBlock` are of no concern. */
export async function link(
  node: Node,
  trail: Trail,
  head: BlockHeader,
  firstBlock: number,
): Promise<Link> {
  const known = trail.top()?.number ?? firstBlock - 1;
  if (head.number - known > LONGEST_GAP) {
    const anchors = await pin(node, head.number - TIP_DEPTH, known);
    return { shared: await findShared(node, trail.below(known + 1)), anchors };
  }
  const headers = await walkBack(node, trail, head, firstBlock);
  const { number, parentHash } = headers[0] as BlockHeader;
  const shared = trail.has(number - 1, parentHash)
    ? number - 1
    : await findShared(node, trail.below(number - 1));
  return { shared, anchors: headers.map((header) => ({ ...anchorOf(header), header })) };
}

/** Whether the node's chain has an anchor's block. */
export async function isOnChain(node: Node, { number, mark }: Anchor): Promise<boolean> {
  return markOf((await requireBlock(node, number)).hash) === mark;
}

// The end of a range, and a few blocks before it, so that a rollback into the range stays short.
async function pin(node: Node, end: number, known: number): Promise<Anchor[]> {
  // First, so that the others are of its chain for as long as it is found to stand.
  const last = await requireBlock(node, end);
  const strides = Array.from({ length: PIN_COUNT }, (_, i) => end - (PIN_COUNT - i) * PIN_STRIDE);
  const earlier = strides.filter((number) => number > known);
  const others = await Promise.all(earlier.map((number) => requireBlock(node, number)));
  return [...others, last].map(anchorOf);
}

// The head and its ancestors, in ascending order, down to the child of an anchor.
async function walkBack(
  node: Node,
  trail: Trail,
  head: BlockHeader,
  firstBlock: number,
): Promise<BlockHeader[]> {
  const lowest = Math.max(firstBlock, head.number - LONGEST_WALK);
  const known = trail.top()?.number ?? -1;
  const headers = [head];
  let guesses: (BlockHeader | null)[] = [];
  for (let child = head; child.number > lowest; child = headers.at(-1) as BlockHeader) {
    const { parentHash } = child;
    const number = child.number - 1;
    if (parentHash === null) throw new Doubt("bad_reply", "The node's blocks have no parentHash.");
    if (trail.has(number, parentHash)) break;
    // By number many can be asked for at once. A back end on another fork is found out by the hash.
    if (guesses.length === 0) {
      const wanted = number > known ? number - known : Math.min(headers.length, node.concurrency);
      const length = Math.min(wanted, number - lowest + 1);
      guesses = await Promise.all(Array.from({ length }, (_, i) => askBlock(node, number - i)));
    }
    const guess = guesses.shift();
    const parent = guess?.hash === parentHash ? guess : await askBlock(node, parentHash);
    if (parent?.hash !== parentHash || parent.number !== number) {
      throw new Doubt("node_behind", `The node does not give the parent of block ${child.number}.`);
    }
    headers.push(parent);
  }
  return headers.reverse();
}

// The highest of some anchors that is on the node's chain. It is most often the very highest.
async function findShared(node: Node, anchors: readonly Anchor[]): Promise<number | undefined> {
  let [shared, lost] = [-1, anchors.length];
  for (let stride = 1; lost - shared > 1; stride *= 2) {
    const place = shared < 0 ? Math.max(0, lost - stride) : (shared + lost) >> 1;
    if (await isOnChain(node, anchors[place] as Anchor)) shared = place;
    else lost = place;
  }
  return anchors[shared]?.number;
}
