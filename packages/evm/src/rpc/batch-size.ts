import { isRevert } from "./call-failure.js";
import { type RpcFailure, wordsToMatch } from "./failure.js";
import type { Transport } from "./transport.js";

const ABOUT_BATCH = /batch|response (is )?too (large|big)/i;

// The longest batch that each transport's node may take, as far as it has shown.
const longest = /* @__PURE__ */ new WeakMap<Transport, number>();

/** How many calls to put in a batch for this node, up to `most`. A provider takes one at a time. */
export function batchSizeOf(node: Transport, most: number): number {
  return node.mayRepeat ? 1 : Math.max(1, Math.min(most, longest.get(node) ?? most));
}

/** Notes that the node takes no batch longer than this. */
export function limitBatches(node: Transport, size: number): void {
  longest.set(node, Math.min(size, longest.get(node) ?? size));
}

/** Whether a refusal speaks of the batch, rather than of a call in it. */
export function isAboutBatch(failure: RpcFailure): boolean {
  return !isRevert(failure) && ABOUT_BATCH.test(wordsToMatch(failure).nodeMessage ?? "");
}

/** The size to try after a batch of `sent` calls has failed as a whole. */
export function sizeAfter(failure: RpcFailure, sent: number): number {
  const { nodeMessage: words = "" } = wordsToMatch(failure);
  if (!isAboutBatch(failure)) return sent >> 2;
  // A number in the refusal that is below what we sent is likely the node's limit.
  const stated = (words.match(/\b\d+\b/g) ?? [])
    .map(Number)
    .find((size) => size > 0 && size < sent);
  return (
    stated ?? (/not (supported|allowed|enabled)|unsupported|disabled/i.test(words) ? 1 : sent >> 1)
  );
}
