import { backoff, type Requester, sleep } from "@x/evm";

// How many blocks a node's traces, or one of its back ends, may trail its headers.
const LAG = 16;
const FURTHER_LOOKS = 2;

/** Whether a node that lacks a block may only be lagging. */
export function isNearHead(block: number, head: number): boolean {
  return head - block < LAG;
}

/** What `look` finds in a block. Near the head, a node that has nothing gets a moment to catch up. */
export async function awaitBlock<Value>(
  { retries, signal }: Requester,
  { block, head }: { block: number; head: number },
  look: () => Promise<Value | null>,
): Promise<Value | null> {
  const furtherLooks = isNearHead(block, head) ? Math.min(retries, FURTHER_LOOKS) : 0;
  for (let count = 1; ; count++) {
    const value = await look();
    if (value !== null || count > furtherLooks) return value;
    await sleep(backoff(count), signal);
  }
}
