import { isRecord } from "@x/descripex/toolkit";
import {
  type BlockHeader,
  isRpcFailure,
  readCount,
  requireBlock,
  sleep,
  type Transport,
} from "@x/evm";
import type { Books } from "../session.js";

/** Milliseconds by which two clocks may differ without either being wrong. */
export const CLOCK_TOLERANCE = 600_000;

// The rollups that have no pending block make one every two seconds, or faster.
const NEXT_BLOCK_WAIT = 2500;

// How far our clock is ahead of the chain's. A call has its own transport, and so asks once.
const leads = new WeakMap<Transport, Promise<number>>();

/**
 * Milliseconds since 1970, for the limits. The head's time stands still on an idle chain, so our
 * clock counts, unless the chain shows that it is ahead: it would then forget recent payments.
 */
export async function presentTime({ node, rules }: Books, head: BlockHeader): Promise<number> {
  if (head.timestamp === null) return Date.now();
  const headTime = head.timestamp * 1000;
  if (rules === null || Date.now() - headTime < CLOCK_TOLERANCE) {
    return Math.max(Date.now(), headTime);
  }
  const lead = leads.get(node) ?? askLead(node, head);
  leads.set(node, lead);
  lead.catch(() => leads.delete(node));
  return Math.max(Date.now() - (await lead), headTime);
}

/** Milliseconds since a moment that a clock recorded. One in the future was wrong, and counts as old. */
export function ageOf(moment: number): number {
  return Math.abs(Date.now() - moment);
}

async function askLead(node: Transport, head: BlockHeader): Promise<number> {
  const seconds = (await askPendingTime(node, head)) ?? (await awaitNextTime(node, head));
  const lead = seconds === null ? 0 : Date.now() - seconds * 1000;
  return lead < CLOCK_TOLERANCE ? 0 : lead;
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
  await sleep(NEXT_BLOCK_WAIT, node.signal);
  const next = await requireBlock(node, "latest");
  return next.number > head.number ? next.timestamp : null;
}
