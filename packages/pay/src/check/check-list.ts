import { ApiError, isApiError } from "@x/descripex";
import type { BlockHeader } from "@x/evm";
import { type Price, type Pricer, pricerAt } from "../chain/fees.js";
import { askBalances, type Balances } from "../chain/funds.js";
import { rehearse } from "../chain/simulate.js";
import { assetKey, type Entry } from "../entry.js";
import type { Query } from "../journal/database.js";
import { isNodeTrouble, observe, type Round } from "../keep/observe.js";
import type { Watch } from "../keep/watch.js";
import { findByAppearance, idKeysOf } from "../labels/find-recorded.js";
import { checkPermitted } from "../policy/refusals.js";
import type { Session } from "../session.js";
import { findDuplicates } from "./duplicates.js";
import { type Fault, type Plan, worstCosts } from "./plan.js";
import { openPurse, type Shortfall } from "./purse.js";
import { conflictOf, type Request, readPayment } from "./read-payment.js";
import { checkPayee, findTokens } from "./unsafe-payee.js";

/** What a caller asks of a list, besides its payments. */
export interface ListSettings {
  readonly batch: string | null;
  readonly refusesDuplicates: boolean;
  readonly onChecking?: ((done: number) => void) | undefined;
}

/** The first row with an id. It is in the journal, is ready to pay, or has a fault. */
export interface Row {
  readonly index: number;
  readonly request: Request;
  entry?: Entry | undefined;
  ready?: { readonly plan: Plan; readonly price: Price } | undefined;
  /** It must not be paid, whatever the limits say. */
  refusal?: ApiError | undefined;
  /** Its simulation failed, or was not run because the sender lacks the amount. */
  failure?: ApiError | "unaffordable" | undefined;
}

/** A list, checked as a whole. */
export interface Checked {
  /** For each payment of the list; those with one id share a row. `null` where it cannot be read. */
  readonly rows: readonly (Row | null)[];
  /** By index. */
  readonly faults: readonly Fault[];
  readonly round: Round;
  readonly balances: Balances;
}

const ROWS_AT_ONCE = 400;
// After this many milliseconds, a look at the chain is too old to act on.
const FRESH_FOR = 5000;

export function isFresh({ view }: Round): boolean {
  return performance.now() - view.takenAt < FRESH_FOR;
}

/** Finds every fault of a list. It signs and sends nothing. */
export async function checkList(
  session: Session,
  watch: Watch,
  payments: readonly unknown[],
  settings: ListSettings,
): Promise<Checked> {
  const faults: Fault[] = [];
  const rows = await readRows(session, payments, settings.batch, faults);
  const distinct = [...new Set(rows)].filter((row) => row !== null);
  if (session.confirmations !== undefined) {
    for (const { request } of distinct) watch.confirmations.set(request.id, session.confirmations);
  }
  const look = async (): Promise<[Round, Balances]> => {
    const round = await observe(session, watch);
    const assets = distinct.map(({ request }) => request.sum);
    return [round, await askBalances(session, round.view, assets)];
  };
  let [round, balances] = await look();

  const price = pricerAt(session, round.view);
  for (let start = 0; start < distinct.length; start += ROWS_AT_ONCE) {
    const some = distinct.slice(start, start + ROWS_AT_ONCE);
    await session.journal.transaction((query) => findRecorded(query, session, some));
    await checkEach(session, round.view.head, some, balances, price);
    settings.onChecking?.(some.at(-1) === distinct.at(-1) ? rows.length : start + some.length);
  }
  if (!isFresh(round)) [round, balances] = await look();
  const together = await checkTogether(session, round, balances, distinct, settings);
  return {
    rows,
    faults: faults.concat(together).sort((a, b) => a.index - b.index),
    round,
    balances,
  };
}

async function readRows(
  session: Session,
  payments: readonly unknown[],
  batch: string | null,
  faults: Fault[],
): Promise<(Row | null)[]> {
  const rows: (Row | null)[] = [];
  const byId = new Map<string, Row>();
  const keyOf = await idKeysOf(session.journal, payments);
  for (const [index, payment] of payments.entries()) {
    try {
      const request = await readPayment(session, payment, batch);
      const row = byId.get(keyOf(request.id)) ?? { index, request };
      const conflict = conflictOf(session, request, { ...row.request, ...session.account });
      if (conflict !== null) throw conflict;
      byId.set(keyOf(request.id), row);
      rows.push(row);
    } catch (error) {
      faults.push({ index, error: asFault(error) });
      rows.push(null);
    }
  }
  return rows;
}

async function findRecorded(query: Query, session: Session, rows: readonly Row[]): Promise<void> {
  const unknown = rows.filter(({ entry }) => entry === undefined);
  const found = await findByAppearance(
    query,
    session,
    unknown.map(({ request }) => request),
  );
  for (const row of unknown) row.entry = found.get(row.request.id);
}

// What can be judged of each new payment alone.
async function checkEach(
  session: Session,
  head: BlockHeader,
  rows: readonly Row[],
  balances: Balances,
  price: Pricer,
): Promise<void> {
  const fresh = rows.filter(({ entry }) => entry === undefined);
  const tokens = await findTokens(
    session,
    fresh.map(({ request }) => request.payee),
  );
  for (const row of fresh) {
    const { request } = row;
    try {
      checkPayee(session, request, tokens);
      if (session.rules !== null) checkPermitted(session.rules, session.names, request);
    } catch (error) {
      row.refusal = asFault(error);
    }
    const balance = balances.get(assetKey(request.sum));
    if (balance === undefined) row.failure = silentToken();
    else if (balance < request.sum.amount) row.failure = "unaffordable";
  }

  const sound = fresh.filter(({ refusal, failure }) => !refusal && !failure);
  const rehearsals = await rehearse(
    session,
    head,
    sound.map(({ request }) => request),
  );
  for (const [index, rehearsal] of rehearsals.entries()) {
    const row = sound[index] as Row;
    if (rehearsal instanceof ApiError) row.failure = rehearsal;
    else {
      const plan = { ...row.request, rehearsal };
      row.ready = { plan, price: await price(plan, rehearsal.gasLimit) };
    }
  }
}

// The rows against the journal, the limits and the balances, as these stand at one moment.
function checkTogether(
  session: Session,
  { view }: Round,
  balances: Balances,
  rows: readonly Row[],
  { refusesDuplicates }: ListSettings,
): Promise<Fault[]> {
  return session.journal.transaction(async (query) => {
    // Another process may have paid an id meanwhile, and be the reason why our simulation failed.
    await findRecorded(query, session, rows);
    const purse = await openPurse(query, session, view, balances);
    const duplicateOf =
      refusesDuplicates && (await findDuplicates(query, session.account, view.now));
    const exhausted = new Set<Shortfall["pool"]>();
    const faults: Fault[] = [];
    for (const { index, request, entry, ready, refusal, failure } of rows) {
      const report = (error: ApiError | null | undefined | false): void => {
        if (error) faults.push({ index, error });
      };
      if (entry !== undefined || refusal !== undefined) {
        report(entry === undefined ? refusal : conflictOf(session, request, entry));
        continue;
      }
      report(duplicateOf && (await duplicateOf(request)));
      const { sum } = request;
      const costs = ready
        ? worstCosts(ready.plan, ready.price)
        : new Map([[assetKey(sum), sum.amount]]);
      const shortfalls = purse.shortfalls(sum, costs);
      for (const { pool, error } of shortfalls) {
        if (pool === null || !exhausted.has(pool)) report(error());
        exhausted.add(pool);
      }
      purse.take(costs);
      if (failure !== "unaffordable") report(failure);
      else if (shortfalls.length === 0) report(changedBalance());
    }
    return faults;
  });
}

function silentToken(): ApiError {
  const message =
    "The token does not tell the sender's balance, so no payment in it can be checked.";
  return new ApiError("would_fail", message, { reason: "reverted" });
}

function changedBalance(): ApiError {
  const message = "The sender lacked this amount when the check began. Ask again.";
  return new ApiError("would_fail", message, { reason: "insufficient_funds" });
}

// A node's failure is no fault of a row.
function asFault(error: unknown): ApiError {
  if (!isApiError(error) || isNodeTrouble(error)) throw error;
  return error;
}
