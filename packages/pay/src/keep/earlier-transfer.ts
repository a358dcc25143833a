import { askClockLead } from "../chain/clock.js";
import type { NonceUser } from "../chain/nonce-user.js";
import type { View } from "../chain/view.js";
import type { OpenEntry } from "../entry.js";
import type { Books } from "../session.js";

// A block's time is cut to the second, and is set before its last transactions arrive.
const BLOCK_TIME_SLACK = 3000;

/**
 * Whether an equal transaction at a payment's nonce seems older than the payment. A node that had
 * stalled before it then gave us a nonce that was used, and it is no speed-up of ours. This rests
 * on clocks, so it is reason enough to withhold `paid`, and never to sign anew.
 */
export async function seemsEarlier(
  { node }: Books,
  view: View,
  { attempts: [first] }: OpenEntry,
  user: NonceUser,
): Promise<boolean> {
  const seconds = (await view.blockAt(user))?.timestamp;
  if (seconds == null) return false;
  const olderBy = first.signedAt - seconds * 1000;
  // A pool takes a speed-up only if both its fees are higher.
  const outbids =
    user.fees === null ||
    (user.fees.maxFeePerGas > first.maxFeePerGas &&
      user.fees.maxPriorityFeePerGas > first.maxPriorityFeePerGas);
  if (!outbids) return olderBy >= 1000;
  // A time of signing that is still to come was recorded by a wrong clock.
  if (olderBy <= BLOCK_TIME_SLACK || first.signedAt > Date.now()) return false;
  return olderBy > BLOCK_TIME_SLACK + ((await askClockLead(node, view.head)) ?? 0);
}
