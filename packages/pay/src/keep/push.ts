import type { View } from "../chain/view.js";
import { newestAttempt, type OpenEntry } from "../entry.js";
import type { Session } from "../session.js";
import { broadcast } from "./broadcast.js";
import { fillGap } from "./fill-gap.js";
import { isNodeTrouble, type Round } from "./observe.js";
import { renew } from "./renew.js";
import { needsReplacing, replace } from "./replace.js";
import type { Watch } from "./watch.js";

/**
 * Takes the next step for every open payment of the account, whoever recorded it, since each blocks
 * all later nonces. `added` were recorded after the look. Says whether new bytes went out.
 */
export async function push(
  session: Session,
  watch: Watch,
  { view, unmined, displaced }: Round,
  added: readonly OpenEntry[],
): Promise<boolean> {
  const obstacles = new Map<string, string>();
  const attempt = async (entry: OpenEntry, step: typeof replace): Promise<OpenEntry | null> => {
    const result = await step(session, view, entry).catch((error: unknown) => {
      if (isNodeTrouble(error)) return error.message;
      throw error;
    });
    if (typeof result !== "string") return result;
    obstacles.set(entry.id, result);
    return entry;
  };
  const stepped = await Promise.all([
    ...unmined.map((entry) =>
      needsReplacing(session, view, entry) ? attempt(entry, replace) : entry,
    ),
    ...displaced.map((entry) => attempt(entry, renew)),
  ]);
  const waiting = [...stepped, ...added]
    .filter((entry) => entry !== null)
    .filter(({ nonce }) => nonce >= view.mined)
    .sort((a, b) => a.nonce - b.nonce);
  for (const [id, obstacle] of obstacles) watch.notes.set(id, obstacle);
  const [first] = waiting;
  if (first === undefined) return false;

  const filler = (await hasGapBefore(session, view, first)) ? await fillGap(session, view) : null;
  if (filler !== null) waiting.unshift(filler);
  const hasSent = await broadcast(session, view, watch, waiting);
  for (const entry of waiting) {
    watch.notes.set(entry.id, obstacles.get(entry.id) ?? waitingNote(view, watch, entry));
  }
  return hasSent;
}

async function hasGapBefore(session: Session, view: View, first: OpenEntry): Promise<boolean> {
  const hasWaited = Date.now() - first.attempts[0].signedAt >= session.replaceAfter;
  return first.nonce > view.mined && hasWaited && (await view.pooled()) === view.mined;
}

function waitingNote({ mined }: View, watch: Watch, entry: OpenEntry): string {
  const objection = watch.broadcasts.get(newestAttempt(entry).hash)?.objection;
  if (objection) return `The node has not taken it, and will be asked again. ${objection}`;
  const subject = entry.isAbandoned ? "Its cancellation" : "It";
  return entry.nonce === mined
    ? `${subject} is not mined yet.`
    : `${subject} has nonce ${entry.nonce}, and waits behind the sender's transaction with nonce ${mined}.`;
}
