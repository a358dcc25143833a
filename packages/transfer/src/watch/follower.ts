import { type BlockHeader, requireBlock } from "@x/evm";
import type { Decode, Window } from "../fetch/window.js";
import type { LogReader } from "../logs/log-reader.js";
import { TIP_DEPTH } from "../logs/span.js";
import { Doubt } from "../nodes/doubt.js";
import type { Node } from "../nodes/node.js";
import type { Pool } from "../pool/pool.js";
import type { Transfer } from "../transfer.js";
import { catchUp } from "./catch-up.js";
import { type Cursor, writeCursor } from "./cursor.js";
import { Finality } from "./finality.js";
import { ForkChoice } from "./fork-choice.js";
import { isOnChain, type Link, link } from "./link.js";
import { BlockReader } from "./read-blocks.js";
import { requireSameChain } from "./start.js";
import { type Anchor, markOf, Trail } from "./trail.js";

/** What a watch is to do. */
export interface Course {
  readonly pool: Pool;
  readonly decode: Decode<Transfer>;
  readonly confirmations: number;
}

/** A move of the watch: on through a window, or back to a block. */
export type Step = { readonly window: Window<Transfer> } | { readonly rollbackTo: number };

// A fork that is no longer than ours may be an old one, on a back end that lags. So many looks in a
// row must show it.
const SIGHTINGS = 3;

/** Keeps a place on one chain, and moves it after the node's head. */
export class Follower {
  readonly firstBlock: number;
  nextBlock: number;
  /** The node's latest block at the last poll that was not behind. */
  head: number;
  readonly #course: Course;
  readonly #start: Cursor;
  readonly #trail: Trail;
  readonly #blocks: BlockReader;
  readonly #forks: ForkChoice;
  readonly #finality: Finality;
  #polls = 0;
  #sightings = 0;

  constructor(course: Course, start: Cursor) {
    this.#course = course;
    this.#start = start;
    this.#trail = new Trail(start.anchors);
    this.#blocks = new BlockReader(course.pool, course.decode);
    this.#forks = new ForkChoice(course.pool, this.#trail);
    this.#finality = new Finality(this.#trail);
    this.firstBlock = start.firstBlock;
    this.nextBlock = start.nextBlock;
    this.head = Math.max(0, start.nextBlock - 1);
  }

  /** The cursor of the last step. */
  cursor(): string {
    return writeCursor({ ...this.#start, nextBlock: this.nextBlock }, this.#trail);
  }

  /** The last block that has enough confirmations. */
  lastBlock(): number {
    return this.head - this.#course.confirmations + 1;
  }

  /** Whether the last poll's blocks are all known, so that the next poll can wait. */
  isAtHead(): boolean {
    return this.head < this.firstBlock || this.#trail.top()?.number === this.head;
  }

  /** One poll, and the steps that it calls for. It may throw at any point, and be called again. */
  async *poll(): AsyncGenerator<Step, void> {
    const { pool } = this.#course;
    // In turn, or a node that is stuck at our own last block would never be found out.
    const ready = this.#polls === 0 ? pool.furthestFirst() : pool.ready();
    const first = ready[this.#polls++ % ready.length];
    const look = async ({ node }: LogReader) => ({ node, joint: await this.#look(node) });
    const { node, joint } = await pool.ask(look, first);
    if (joint !== undefined) {
      const shared = Math.max(joint.shared ?? -1, this.firstBlock - 1);
      const isUndone = shared < this.nextBlock - 1;
      this.#trail.cutAbove(shared);
      this.#trail.add(joint.anchors);
      this.nextBlock = Math.min(this.nextBlock, shared + 1);
      if (isUndone) yield { rollbackTo: shared };
    }
    await this.#finality.update(node, this.head);
    const last = Math.min(this.lastBlock(), this.#trail.top()?.number ?? -1);
    while (this.nextBlock <= last) {
      for await (const window of this.#readOn(last)) {
        this.nextBlock = window.to + 1;
        yield { window };
      }
    }
  }

  // How the node's chain joins ours, or `undefined` if it has nothing new.
  async #look(node: Node): Promise<Link | undefined> {
    const head = await requireBlock(node, "latest");
    node.head = Math.max(node.head, head.number);
    this.#forks.saw(node, head);
    const top = this.#trail.top();
    const isNew =
      top === undefined ? head.number >= this.firstBlock : await this.#isNew(node, head, top);
    const joint = isNew ? await link(node, this.#trail, head, this.firstBlock) : undefined;
    if (joint !== undefined && top !== undefined && joint.shared === undefined) {
      await requireSameChain(node, this.#start);
    }
    if (joint !== undefined) {
      const shared = Math.max(joint.shared ?? -1, this.firstBlock - 1);
      if (top !== undefined && shared < top.number)
        await this.#forks.approve({ node, head, shared });
      this.#forks.followed(node, head);
    }
    this.#sightings = 0;
    this.head = head.number;
    return joint;
  }

  async #isNew(node: Node, head: BlockHeader, top: Anchor): Promise<boolean> {
    if (head.number > top.number) return true;
    if (this.#trail.has(top.number, head.hash)) return false;
    const known = this.#trail.atOrBelow(head.number);
    const isOurs =
      known === undefined ||
      (known.number === head.number
        ? known.mark === markOf(head.hash)
        : await isOnChain(node, known));
    this.#sightings = isOurs ? 0 : this.#sightings + 1;
    if (this.#sightings >= SIGHTINGS) return true;
    const problem = `${node.host} is at block ${head.number}, and block ${top.number} has been seen.`;
    throw new Doubt(isOurs ? "node_behind" : "reorganised", problem);
  }

  // The next blocks up to `last` that can be read in one way: by hash, or in ranges.
  async *#readOn(last: number): AsyncGenerator<Window<Transfer>, void> {
    const from = this.nextBlock;
    const ahead = this.#trail.from(from);
    const end = ahead.findIndex(
      ({ number, header }, i) => !header || number !== from + i || number > last,
    );
    const linked = end === -1 ? ahead : ahead.slice(0, end);
    if (linked.length > 0) {
      const headers = linked.map(({ header }) => header as BlockHeader);
      for await (const window of this.#blocks.read(headers)) {
        (linked[window.from - from] as Anchor).header = undefined;
        yield window;
      }
      return;
    }
    const to = Math.min(last, (ahead.find(({ header }) => header)?.number ?? Infinity) - 1);
    // The higher, the more it vouches for; but one near the head is too often replaced.
    const settled = this.#trail.atOrBelow(this.head - TIP_DEPTH);
    const pin = settled && settled.number >= to ? settled : (this.#trail.from(to)[0] as Anchor);
    const { pool, decode } = this.#course;
    for await (const window of catchUp(pool, decode, { from, to }, pin)) {
      this.#trail.add(window.anchors);
      yield window;
    }
  }
}
