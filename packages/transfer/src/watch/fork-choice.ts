import { type BlockHeader, type Hex, requireBlock } from "@x/evm";
import { TIP_DEPTH } from "../logs/span.js";
import { Doubt } from "../nodes/doubt.js";
import type { Node } from "../nodes/node.js";
import type { Pool } from "../pool/pool.js";
import { askFinalized } from "./finality.js";
import { isOnChain } from "./link.js";
import { type Anchor, anchorOf, type Trail } from "./trail.js";

/** A chain that a node shows in place of the trail's. */
interface Fork {
  readonly node: Node;
  readonly head: BlockHeader;
  /** The highest block that is known to be on both. */
  readonly shared: number;
}

/** What another node of the list says of a fork. */
interface Opinion {
  readonly host: string;
  /** It is at least as far, on another chain. */
  readonly isRival: boolean;
  /** It has not left the trail's finalized block. */
  readonly keepsFinal: boolean;
}

/**
 * Decides whether a fork is the chain, or the last thing that a node saw before it stalled. Waiting
 * is safe, since the real chain keeps growing.
 */
export class ForkChoice {
  readonly #pool: Pool;
  readonly #trail: Trail;
  // The first head that each node has shown since the trail last changed.
  readonly #firstHeads = new Map<Node, { readonly number: number; readonly hash: Hex }>();

  constructor(pool: Pool, trail: Trail) {
    this.#pool = pool;
    this.#trail = trail;
  }

  /** A node has shown a head. */
  saw(node: Node, { number, hash }: BlockHeader): void {
    if (!this.#firstHeads.has(node)) this.#firstHeads.set(node, { number, hash });
  }

  /** The trail goes on to a node's head. */
  followed(node: Node, head: BlockHeader): void {
    this.#firstHeads.clear();
    this.saw(node, head);
  }

  /** Throws a {@link Doubt} unless the fork is to be followed. */
  async approve(fork: Fork): Promise<void> {
    const objection = await this.#objection(fork);
    if (objection === undefined) return;
    const { node, head } = fork;
    throw new Doubt(
      "reorganised",
      `${node.host} is at block ${head.number} of a fork ${objection}.`,
    );
  }

  async #objection(fork: Fork): Promise<string | undefined> {
    const { node, head, shared } = fork;
    const { final } = this.#trail;
    const top = this.#trail.top() as Anchor;
    const undone = final !== undefined && shared < final.number ? final : undefined;
    const finalized = (await askFinalized(node))?.number ?? 0;
    // A cursor does not say what was final, but the node shows how deep a block is when it becomes so.
    const finalDepth = finalized > 0 ? Math.min(head.number - finalized, TIP_DEPTH) : TIP_DEPTH;
    const isDeep = top.number - shared > Math.max(0, finalDepth);
    if (head.number < top.number && (undone !== undefined || isDeep)) {
      return `that is shorter than the chain up to block ${top.number}, and would undo final blocks`;
    }
    const opinions = await this.#pool.survey((other) => opinionOf(other, head, undone), node);
    const rival = opinions.find((opinion) => opinion?.isRival);
    if (rival !== undefined) return `that ${rival.host} does not follow`;
    if (undone !== undefined) {
      // Only a chain that has broken its own finality, as a test chain does when it is reset.
      const isAbandoned =
        finalized >= undone.number && opinions.every((opinion) => opinion?.keepsFinal === false);
      return isAbandoned ? undefined : `that would undo the finalized block ${undone.number}`;
    }
    if (!opinions.includes(undefined)) return undefined;
    // A node that is cut off with a minority may go on growing its fork, but cannot finalize it.
    const isUnproved = isDeep && finalized > 0 && finalized <= shared;
    if (this.#isLive(fork, top) && !isUnproved) return undefined;
    return "that may have been left behind, and the other nodes do not all answer";
  }

  // Whether the node has itself moved from the trail's top to the fork, or has grown it past that.
  #isLive({ node, head }: Fork, top: Anchor): boolean {
    const first = this.#firstHeads.get(node) ?? head;
    return (
      this.#trail.has(top.number, first.hash) || head.number > Math.max(first.number, top.number)
    );
  }
}

async function opinionOf(node: Node, tip: BlockHeader, final?: Anchor): Promise<Opinion> {
  const { number, hash } = await requireBlock(node, "latest");
  const isRival =
    number >= tip.number && hash !== tip.hash && !(await isOnChain(node, anchorOf(tip)));
  const keepsFinal =
    final !== undefined && (number < final.number || (await isOnChain(node, final)));
  return { host: node.host, isRival, keepsFinal };
}
