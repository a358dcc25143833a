import { askHead, sleep } from "@x/evm";
import type { OpenEntry } from "../entry.js";
import type { Session } from "../session.js";
import { isNodeTrouble, observe, type Round } from "./observe.js";
import { push } from "./push.js";
import type { Tally } from "./tally.js";
import type { Watch } from "./watch.js";

/** Payments that are still to be recorded. */
export interface Queue {
  /** Records as many as the pool has room for, adds them to the tally, and gives them. */
  admit(round: Round): Promise<OpenEntry[]>;
  isEmpty(): boolean;
}

const NO_QUEUE: Queue = { admit: async () => [], isEmpty: () => true };

// A chain that mines on demand has the block at once, so the first looks after a send come soon.
const FIRST_PAUSE = 10;
// Without a new block, the pool and the journal are still looked at after so many polls.
const POLLS_BETWEEN_LOOKS = 6;

/**
 * Looks, records, sends and waits, until the tally's payments are settled, `wait` passes without
 * an outcome, or the signal aborts. `first` is a look that was just taken.
 */
export async function follow(
  session: Session,
  watch: Watch,
  tally: Tally,
  first: Round | undefined,
  queue: Queue = NO_QUEUE,
): Promise<void> {
  const { node, wait, pollInterval } = session;
  let deadline = performance.now() + wait;
  let pause = pollInterval;
  let settled = 0;
  for (let taken = first; ; taken = undefined) {
    let head: number | undefined;
    try {
      const round = taken ?? (await observe(session, watch));
      const hasSent = await push(session, watch, round, await queue.admit(round));
      if (hasSent) pause = FIRST_PAUSE;
      await tally.collect(round.view);
      if (tally.settledCount() > settled) {
        settled = tally.settledCount();
        deadline = Math.max(deadline, performance.now() + wait);
      }
      const isDone = (): boolean => tally.isComplete() && queue.isEmpty();
      if (isDone() || performance.now() >= deadline) {
        await tally.confirm(round.view);
        if (isDone() || performance.now() >= deadline) return;
      }
      head = round.view.head.number;
    } catch (error) {
      // Once a payment is recorded, an error would invite a second one under a new id.
      if (!isNodeTrouble(error) || tally.isEmpty()) throw error;
      tally.noteTrouble(error.message);
      if (node.signal?.aborted || performance.now() >= deadline) return;
    }
    await rest(session, Math.min(pause, pollInterval), deadline, head);
    pause *= 4;
  }
}

// While the head stands still, a poll costs one request in place of a whole look.
async function rest(
  { node, pollInterval }: Session,
  pause: number,
  deadline: number,
  head: number | undefined,
): Promise<void> {
  for (let polls = 1; ; polls++) {
    await sleep(Math.max(0, Math.min(pause, deadline - performance.now())), node.signal);
    const isDue = polls === POLLS_BETWEEN_LOOKS || performance.now() >= deadline;
    if (isDue || pause < pollInterval || head === undefined) return;
    // A failure here is met again, and reported, by the look that follows.
    if ((await askHead(node).catch(() => undefined)) !== head) return;
  }
}
