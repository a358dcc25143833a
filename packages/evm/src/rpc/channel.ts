import type { Outcome } from "./fault.js";

/** A way to a node: a URL or a provider. */
export interface Channel {
  /** What messages call the node. */
  readonly name: string;
  /** Text that must not appear in an error. */
  readonly secrets: readonly string[];
  /** One try. It never rejects. A channel that sees the body gives up after `maxBytes`. */
  send(
    method: string,
    params: readonly unknown[],
    signal: AbortSignal,
    maxBytes?: number,
  ): Promise<Outcome>;
}
