import { ApiError } from "@x/descripex";
import { invalidOption } from "@x/descripex/toolkit";
import { type Checked, checkList, isFresh, type Row } from "../check/check-list.js";
import { type ListCheck, reportCheck } from "../check/report.js";
import { createAdmission } from "../keep/admission.js";
import { follow } from "../keep/follow.js";
import { createTally, type Tally } from "../keep/tally.js";
import { createWatch, type Watch } from "../keep/watch.js";
import { findByAppearance, spelledAs } from "../labels/find-recorded.js";
import { type PayOptions, readCallback, readLabel, readSwitch } from "../options.js";
import { openResult, type PaymentResult, toRefusal } from "../result.js";
import { holdsKey, type Session, withSession } from "../session.js";

// What pay, payAll and checkPayments share: a payment is a list of one.

/** How far a list has got. */
export interface PayProgress {
  stage: "checking" | "paying";
  done: number;
  total: number;
}

/** What `payAll` takes. */
export interface PayAllOptions extends PayOptions {
  readonly onChecked?: ((check: ListCheck) => void | Promise<void>) | undefined;
  readonly onProgress?: ((progress: PayProgress) => void) | undefined;
}

/** A list that is checked, while its journal is open. */
export interface CheckedList {
  readonly session: Session;
  readonly checked: Checked;
  readonly isDryRun: boolean;
  report(): Promise<ListCheck>;
  /** Pays a list that has no faults. */
  send(): Promise<{ results: PaymentResult[]; refusals: ReadonlyMap<string, ApiError> }>;
}

const MOST_PAYMENTS = 100_000;
const UNRECORDED_NOTE = "Its turn had not come, so nothing is signed. Ask again with the same id.";

export async function withCheckedList<Result>(
  payments: unknown,
  options: Partial<PayAllOptions>,
  work: (list: CheckedList) => Promise<Result>,
): Promise<Result> {
  if (!Array.isArray(payments) || payments.length > MOST_PAYMENTS) {
    const message = "payments must be a list of at most 100,000 payments.";
    throw new ApiError("invalid_payment", message);
  }
  const isDryRun = readSwitch(options.dryRun, "dryRun");
  const allowsDuplicates = readSwitch(options.allowDuplicate, "allowDuplicate");
  const batch = readLabel(options.batch, "batch") ?? null;
  const onProgress = readCallback(options.onProgress, "onProgress");
  readCallback(options.onChecked, "onChecked");

  return withSession(options, !isDryRun, async (session) => {
    if (holdsKey(session, batch)) throw invalidOption("batch", "holds the private key.");
    const total = payments.length;
    const watch = createWatch();
    const refusesDuplicates = session.isAgent && !allowsDuplicates;
    const checked = await checkList(session, watch, payments, {
      batch,
      refusesDuplicates,
      onChecking: (done) => onProgress?.({ stage: "checking", done, total }),
    });
    return work({
      session,
      checked,
      isDryRun,
      async report() {
        const tally = tallyOf(session, watch, checked);
        await tally.collect(checked.round.view);
        return reportCheck(session, payments, checked, tally);
      },
      async send() {
        const sent = await send(session, watch, checked, refusesDuplicates, onProgress);
        const results = sent.results.map((result, index) => spelledAs(result, payments[index]));
        return { ...sent, results };
      },
    });
  });
}

function tallyOf(session: Session, watch: Watch, checked: Checked, onChange?: () => void): Tally {
  const tally = createTally(session, watch, onChange);
  const faulty = new Set(checked.faults.map(({ index }) => index));
  for (const row of checked.rows) {
    if (row?.entry !== undefined && !faulty.has(row.index)) tally.add(row.entry, true);
  }
  return tally;
}

async function send(
  session: Session,
  watch: Watch,
  checked: Checked,
  refusesDuplicates: boolean,
  onProgress: PayAllOptions["onProgress"],
): ReturnType<CheckedList["send"]> {
  const rows = checked.rows as readonly Row[];
  const repeats =
    rows.length - new Set(rows.map(({ entry, request }) => (entry ?? request).id)).size;
  let shown: number | undefined;
  const showProgress = (): void => {
    const done = tally.settledCount() + admission.refusals.size + repeats;
    if (done !== shown) onProgress?.({ stage: "paying", done, total: rows.length });
    shown = done;
  };
  const tally = tallyOf(session, watch, checked, showProgress);
  const admission = createAdmission(session, tally, checked, refusesDuplicates);
  const { round } = checked;
  await follow(session, watch, tally, isFresh(round) ? round : undefined, admission);
  showProgress();

  const { refusals } = admission;
  const unrecordedNote = [UNRECORDED_NOTE, admission.obstacle()].filter(Boolean).join(" ");
  // Since the check, another process may have recorded an id in another spelling.
  const unseen = rows
    .filter(({ entry, request: { id } }) => !entry && !tally.resultOf(id) && !refusals.has(id))
    .map(({ request }) => request);
  const twins =
    unseen.length === 0
      ? undefined
      : await session.journal.transaction((query) => findByAppearance(query, session, unseen));
  const results = rows.map(({ index: first, request, entry }, index): PaymentResult => {
    const recorded = tally.resultOf((entry ?? twins?.get(request.id) ?? request).id);
    if (recorded !== undefined) return index === first ? recorded : { ...recorded, repeated: true };
    const open = openResult(session.names, session.account, request);
    const refusal = refusals.get(request.id);
    if (refusal === undefined) return { ...open, note: unrecordedNote };
    return { ...open, status: "refused", error: toRefusal(refusal) };
  });
  return { results, refusals };
}
