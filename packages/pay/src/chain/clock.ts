import { isRecord } from "@x/descripex/toolkit";
import {
  askBlock,
  type BlockHeader,
  isRpcFailure,
  readCount,
  requireBlock,
  sleep,
  type Transport,
} from "@x/evm";
import type { Books } from "../session.js";
import { oncePerCall } from "./once-per-call.js";

/** Milliseconds by which two clocks may differ without either being wrong. */
export const CLOCK_TOLERANCE = 600_000;

// In seconds. The next block is awaited for two of the chain's intervals, if they are this short.
const LONGEST_INTERVAL = 15;
const POLL = 500;

const leadOnce = oncePerCall<number | null>();

/** Milliseconds since 1970. The head's time stands still on an idle chain, so our clock counts too. */
export function presentTime(head: BlockHeader): number {
  return Math.max(Date.now(), (head.timestamp ?? 0) * 1000);
}

/** Where the limits' periods end: the present, by the chain's clock if ours is well ahead of that. */
export async function timeForLimits({ node, rules }: Books, head: BlockHeader): Promise<number> {
  const now = presentTime(head);
  const headTime = (head.timestamp ?? Number.POSITIVE_INFINITY) * 1000;
  if (rules === null || now - headTime < CLOCK_TOLERANCE) return now;
  const lead = (await askClockLead(node, head)) ?? 0;
  return lead < CLOCK_TOLERANCE ? now : Math.max(now - lead, headTime);
}

/** Milliseconds by which our clock is ahead of the chain's, or `null` if the node does not show it. */
export function askClockLead(node: Transport, head: BlockHeader): Promise<number | null> {
  return leadOnce(node, async () => {
    const seconds = (await askPendingTime(node, head)) ?? (await awaitNextTime(node, head));
    return seconds === null ? null : Math.max(0, Date.now() - seconds * 1000);
  });
}

/** Milliseconds since a moment that a clock recorded. One in the future was wrong, and counts as old. */
export function ageOf(moment: number): number {
  return Math.abs(Date.now() - moment);
}

// A node dates its pending block by its own clock. One without such a block gives the latest.
async function askPendingTime(node: Transport, head: BlockHeader): Promise<number | null> {
  const read = (block: unknown): number | null =>
    isRecord(block) && readCount(block.number) !== head.number ? readCount(block.timestamp) : null;
  return node.request("eth_getBlockByNumber", ["pending", false], { read }).catch((error) => {
    if (isRpcFailure(error) && error.reason !== "rate_limited" && error.delivery === "refused") {
      return null;
    }
    throw error;
  });
}

async function awaitNextTime(node: Transport, head: BlockHeader): Promise<number | null> {
  const parent = head.number > 0 ? await askBlock(node, head.number - 1) : null;
  const interval = (head.timestamp ?? 0) - (parent?.timestamp ?? Number.NEGATIVE_INFINITY);
  if (interval > LONGEST_INTERVAL) return null;
  for (let waited = 0; waited < 2000 * Math.max(1, interval); waited += POLL) {
    await sleep(POLL, node.signal);
    const next = await requireBlock(node, "latest");
    if (next.number > head.number) return next.timestamp;
  }
  return null;
}
