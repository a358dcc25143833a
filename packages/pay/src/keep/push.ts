import { ageOf } from "../chain/clock.js";
import type { View } from "../chain/view.js";
import { newestAttempt, type OpenEntry } from "../entry.js";
import type { Session } from "../session.js";
import { broadcast, broadcastUnseen } from "./broadcast.js";
import { fillGap } from "./fill-gap.js";
import { isNodeTrouble, type Round } from "./observe.js";
import { renew } from "./renew.js";
import { needsReplacing, replace } from "./replace.js";
import { unblock } from "./unblock.js";
import type { Watch } from "./watch.js";

// A refused payment may be tried with the cap as its gas limit, then with its estimate, and cancelled.
const MOST_REPAIRS = 3;

/**
 * Takes the next step for every open payment of the account, whoever recorded it, since each blocks
 * all later nonces. `added` were recorded after the look. Says whether new bytes went out.
 */
export async function push(
  session: Session,
  watch: Watch,
  { view, unmined, displaced, unseen }: Round,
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
  if (unseen !== undefined) await broadcastUnseen(session, watch, unseen);
  const [first] = waiting;
  if (first === undefined) return false;

  const filler = (await hasGapBefore(session, view, first)) ? await fillGap(session, view) : null;
  if (typeof filler === "string") obstacles.set(first.id, filler);
  else if (filler !== null) waiting.unshift(filler);
  let hasSent = await broadcast(session, view, watch, waiting);
  for (let repairs = 0; repairs < MOST_REPAIRS; repairs++) {
    const before = waiting[0] as OpenEntry;
    const after = await attempt(before, () => unblock(session, view, watch, waiting));
    if (after === null || after === before) break;
    obstacles.delete(after.id);
    waiting[0] = after;
    // A node without a queue has refused the later ones too, and may take them now.
    for (const each of waiting) watch.broadcasts.delete(newestAttempt(each).hash);
    hasSent = (await broadcast(session, view, watch, waiting)) || hasSent;
  }

  const [ahead = first] = waiting;
  const troubleOf = (entry: OpenEntry): string =>
    [refusalNote(watch, entry), obstacles.get(entry.id)].filter(Boolean).join(" ");
  for (const entry of waiting) {
    const own = troubleOf(entry) || waitingNote(view, watch, entry);
    const theirs = entry === ahead ? "" : troubleOf(ahead);
    const note = theirs && `${own} The payment ${JSON.stringify(ahead.id)} holds it up: ${theirs}`;
    watch.notes.set(entry.id, note || own);
  }
  return hasSent;
}

async function hasGapBefore(session: Session, view: View, first: OpenEntry): Promise<boolean> {
  const hasWaited = ageOf(first.attempts[0].signedAt) >= session.replaceAfter;
  return first.nonce > view.mined && hasWaited && (await view.pooled()) === view.mined;
}

function refusalNote(watch: Watch, entry: OpenEntry): string | undefined {
  const message = watch.broadcasts.get(newestAttempt(entry).hash)?.objection?.message;
  return message && `The node has not taken it, and will be asked again. ${message}`;
}

function waitingNote({ mined }: View, watch: Watch, entry: OpenEntry): string {
  const subject = entry.isAbandoned ? "Its cancellation" : "It";
  const note =
    entry.nonce === mined
      ? `${subject} is not mined yet.`
      : `${subject} has nonce ${entry.nonce}, and waits behind the sender's transaction with nonce ${mined}.`;
  return [watch.cancelReasons.get(entry.id), note].filter(Boolean).join(" ");
}
