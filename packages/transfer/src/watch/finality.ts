import type { BlockHeader } from "@x/evm";
import { ifAnswered } from "../logs/get-logs.js";
import { askOptionalBlock } from "../nodes/headers.js";
import type { Node } from "../nodes/node.js";
import { isOnChain } from "./link.js";
import { type Anchor, anchorOf, type Trail } from "./trail.js";

// The node is asked again once the chain has grown by so many blocks, or grown for so long.
const BLOCKS_BETWEEN = 32;
const TIME_BETWEEN = 60_000;

/** The node's finalized block, or `undefined` if it names none. Many chains have no such tag. */
export async function askFinalized(node: Node): Promise<BlockHeader | undefined> {
  return (await ifAnswered(askOptionalBlock(node, "finalized"))) ?? undefined;
}

/**
 * Keeps a trail's finalized block up to date. It must be known beforehand: when a node shows a fork,
 * the one that could have told may be down.
 */
export class Finality {
  readonly #trail: Trail;
  #last: { readonly head: number; readonly at: number } | undefined;

  constructor(trail: Trail) {
    this.#trail = trail;
  }

  /** Asks a node that has just shown the trail's chain, if it is time to. */
  async update(node: Node, head: number): Promise<void> {
    const grown = head - (this.#last?.head ?? -Infinity);
    const isLate = Date.now() - (this.#last?.at ?? 0) >= TIME_BETWEEN;
    if (grown < (isLate ? 1 : BLOCKS_BETWEEN)) return;
    this.#last = { head, at: Date.now() };
    const header = await askFinalized(node);
    const trail = this.#trail;
    if (header === undefined || header.number <= (trail.final?.number ?? -1)) return;
    const final = anchorOf(header);
    // While the watch catches up, all that it knows may be below the finalized block.
    const next = trail.from(final.number)[0] ?? trail.top();
    if (next !== undefined && (await this.#isOfTrail(node, final, next))) {
      trail.finalise(next.number <= final.number ? next : final);
    }
  }

  async #isOfTrail(node: Node, final: Anchor, next: Anchor): Promise<boolean> {
    if (next.number === final.number) return next.mark === final.mark;
    return (await ifAnswered(isOnChain(node, next))) === true;
  }
}
