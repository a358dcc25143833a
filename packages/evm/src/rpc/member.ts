import { readCount } from "../hex.js";
import type { Fault } from "./fault.js";
import type { Health } from "./health.js";
import type { Line } from "./line.js";
import { onAbort } from "./wait.js";

/** One node of a list. */
export interface Member {
  readonly line: Line;
  readonly health: Health;
}

// How long after the first answer the other nodes may take to give theirs.
const GRACE = 2000;

/**
 * Asks each member that is not resting. One that is much slower than the first has timed out. With
 * `hasAnswer`, the first answer has come already.
 */
export async function askAwake(
  members: readonly Member[],
  ask: (member: Member, signal: AbortSignal) => Promise<Fault | undefined>,
  signal?: AbortSignal,
  { hasAnswer = false } = {},
): Promise<void> {
  const end = new AbortController();
  const release = onAbort(signal, () => end.abort());
  let timer = hasAnswer ? setTimeout(() => end.abort(), GRACE) : undefined;
  const awake = members.filter(({ health }) => health.restsFor() === 0);
  await Promise.all(
    awake.map(async (member) => {
      const fault = await ask(member, end.signal);
      if (fault === undefined) timer ??= setTimeout(() => end.abort(), GRACE);
      else if (fault.reason === "aborted" && !signal?.aborted) {
        member.health.failed({ reason: "timeout" });
      }
    }),
  );
  clearTimeout(timer);
  release();
}

/** One try at a method that gives a number. A failure counts against the member's health. */
export async function askCount(
  { line, health }: Member,
  method: string,
  signal?: AbortSignal,
): Promise<number | Fault> {
  const message = { method, params: [] };
  const outcome = await line.run((channel, stop) => channel.send(message, stop), signal);
  const count = "result" in outcome ? readCount(outcome.result) : null;
  if (count !== null) return count;
  const fault: Fault =
    "fault" in outcome
      ? outcome.fault
      : { reason: "bad_reply", delivery: "unknown", note: `no number for ${method}` };
  health.failed(fault);
  return fault;
}
