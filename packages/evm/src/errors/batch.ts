import { type RpcFailure, wordsToMatch } from "../rpc/failure.js";
import { isRevert } from "./call.js";

const ABOUT_BATCH = /batch|response (is )?too (large|big)/i;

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
