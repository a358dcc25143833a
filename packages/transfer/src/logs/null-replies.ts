import { isRecord } from "@x/descripex/toolkit";
import { EVERY_LOG, emptyLike, type Query } from "../filter/query.js";
import { Doubt } from "../nodes/doubt.js";
import { readHead } from "../nodes/headers.js";
import type { Node } from "../nodes/node.js";
import { readBytes } from "../parse/read-values.js";
import { blockOf, getLogs, ifAnswered } from "./get-logs.js";
import type { Span } from "./span.js";

// So often in a row must "nothing" be null, before that counts as the node's way of writing it.
const PROOFS = 4;

/**
 * Some nodes write `null` for an empty list, and some gateways for a failure. It counts as empty
 * only from a node that never writes `[]`, and that gives logs between two nulls for the request.
 */
export class NullReplies {
  readonly #node: Node;
  #writesEmptyList = false;
  #habit: Promise<boolean> | undefined;
  // A small request that is known to give a log.
  #witness: [Query, Span] | undefined;

  constructor(node: Node) {
    this.#node = node;
  }

  /** `eth_getLogs`, with `null` settled. Throws a {@link Doubt} where it may hide a log. */
  async getLogs(query: Query, span: Span): Promise<unknown[]> {
    const reply = await this.#ask(query, span);
    if (reply !== null) return reply;
    if ((await this.#writesNull(query, span)) && (await this.#givesLogs())) {
      const again = await this.#ask(query, span);
      if (again !== null || !this.#writesEmptyList) return again ?? [];
    }
    throw new Doubt("bad_reply", "The node answers eth_getLogs with null, which may hide logs.");
  }

  async #ask(query: Query, span: Span): Promise<unknown[] | null> {
    const reply = await getLogs(this.#node, query, span);
    if (reply?.length === 0) this.#writesEmptyList = true;
    else if (reply !== null) this.#witness ??= witnessOf(reply[0]);
    return reply;
  }

  async #writesNull(query: Query, { from }: Span): Promise<boolean> {
    const prove = async (): Promise<boolean> => {
      for (let i = 0; i < PROOFS && !this.#writesEmptyList; i++) {
        await this.#ask(emptyLike(query), { from, to: from });
        if (this.#writesEmptyList || !(await this.#givesLogs())) return false;
      }
      return !this.#writesEmptyList;
    };
    let isProved = false;
    try {
      this.#habit ??= prove();
      isProved = await this.#habit;
    } finally {
      if (!isProved) this.#habit = undefined;
    }
    return isProved && !this.#writesEmptyList;
  }

  async #givesLogs(): Promise<boolean> {
    const witness = this.#witness;
    if (witness !== undefined && (await this.#ask(...witness))?.length) return true;
    this.#witness = undefined;
    const head = await readHead(this.#node);
    for (let width = 1; width <= 16 * (head + 1); width *= 16) {
      const newest = { from: Math.max(0, head - width + 1), to: head };
      const reply = await ifAnswered(this.#ask(EVERY_LOG, newest));
      if (reply !== null) return Boolean(reply?.length);
    }
    return false;
  }
}

function witnessOf(log: unknown): [Query, Span] | undefined {
  const block = blockOf(log);
  const address = isRecord(log) ? readBytes(log.address, 20) : undefined;
  if (block === undefined || address === undefined) return undefined;
  return [
    { address: new Set([address]), topics: [] },
    { from: block, to: block },
  ];
}
