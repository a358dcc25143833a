import type { Outcome } from "./fault.js";

/** What a JSON-RPC request says. */
export interface Message {
  readonly method: string;
  readonly params: readonly unknown[];
}

/** A way to a node: a URL or a provider. Neither method ever rejects. */
export interface Channel {
  /** What messages call the node. */
  readonly name: string;
  /** Text that must not appear in an error. */
  readonly secrets: readonly string[];
  /** One try. A channel that sees the body gives up after `maxBytes`. */
  send(message: Message, signal: AbortSignal, maxBytes?: number): Promise<Outcome>;
  /** One try at a batch, with `undefined` for each request that the node left unanswered. */
  sendBatch(
    messages: readonly Message[],
    signal: AbortSignal,
  ): Promise<Outcome<(Outcome | undefined)[]>>;
}
