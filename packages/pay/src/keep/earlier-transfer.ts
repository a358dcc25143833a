import type { NonceUser } from "../chain/nonce-user.js";
import type { View } from "../chain/view.js";
import type { OpenEntry } from "../entry.js";

// A block's time is cut to the second, and is set before its last transactions arrive.
const BLOCK_TIME_SLACK = 3000;

/**
 * Whether an equal transaction at a payment's nonce seems older than the payment. A node that had
 * stalled before it then gave us a nonce that was used, and it is no speed-up of ours. This rests
 * on clocks, so it is reason enough to withhold `paid`, and never to sign anew.
 */
export async function seemsEarlier(
  view: View,
  { attempts: [first] }: OpenEntry,
  user: NonceUser,
): Promise<boolean> {
  const seconds = (await view.blockAt(user))?.timestamp;
  if (seconds == null || view.head.timestamp === null) return false;
  const minedAt = seconds * 1000;
  // A pool takes a speed-up only if both its fees are higher.
  const outbids =
    user.fees === null ||
    (user.fees.maxFeePerGas > first.maxFeePerGas &&
      user.fees.maxPriorityFeePerGas > first.maxPriorityFeePerGas);
  if (!outbids) return minedAt + 1000 <= first.signedAt;
  // Our clock may be ahead of the chain's, so the two ages must agree, each by its own clock.
  const paymentAge = Date.now() - first.signedAt;
  const blockAge = view.head.timestamp * 1000 - minedAt;
  return (
    minedAt + BLOCK_TIME_SLACK < first.signedAt &&
    paymentAge >= 0 &&
    blockAge > paymentAge + BLOCK_TIME_SLACK
  );
}
