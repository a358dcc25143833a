import { ApiError } from "@x/descripex";
import { type Price, pricerAt } from "../chain/fees.js";
import { askBalances, type Balances } from "../chain/funds.js";
import { rehearse } from "../chain/simulate.js";
import type { View } from "../chain/view.js";
import type { Checked } from "../check/check-list.js";
import { findDuplicates } from "../check/duplicates.js";
import { type Plan, worstCosts } from "../check/plan.js";
import { openPurse } from "../check/purse.js";
import { conflictOf } from "../check/read-payment.js";
import type { Entry, OpenEntry } from "../entry.js";
import type { Query } from "../journal/database.js";
import { nextNonce } from "../journal/read-entries.js";
import { findByAppearance } from "../labels/find-recorded.js";
import type { Session } from "../session.js";
import type { Queue } from "./follow.js";
import { MOST_IN_POOL, signAndRecord } from "./sign.js";
import type { Tally } from "./tally.js";

/** A queue of checked payments. */
export interface Admission extends Queue {
  /** Those that no longer passed when their turn came, by id. */
  readonly refusals: ReadonlyMap<string, ApiError>;
}

/** A payment whose turn has come. */
type Candidate = { readonly plan: Plan } & (
  | { readonly price: Price }
  | { readonly failure: ApiError }
);

/** What one transaction decided, for the first payments of the queue. */
type Verdict =
  | { readonly added: OpenEntry }
  | { readonly found: Entry }
  | { readonly id: string; readonly refusal: ApiError };

// Milliseconds after which a payment is simulated again before it is signed.
const REHEARSAL_LASTS = 60_000;

export function createAdmission(
  session: Session,
  tally: Tally,
  checked: Checked,
  refusesDuplicates: boolean,
): Admission {
  const { journal, account } = session;
  const plans = [...new Set(checked.rows)].flatMap(
    (row) => (!row?.entry && row?.ready?.plan) || [],
  );
  const refusals = new Map<string, ApiError>();
  let next = 0;

  // The check was only a forecast. What counts is decided here, while no other process can write.
  async function decide(
    query: Query,
    view: View,
    pooled: number,
    balances: Balances,
    candidates: readonly Candidate[],
  ): Promise<Verdict[]> {
    const recorded = await findByAppearance(
      query,
      session,
      candidates.map(({ plan }) => plan),
    );
    const purse = await openPurse(query, session, view, balances);
    const duplicateOf = refusesDuplicates ? await findDuplicates(query, account, view.now) : null;
    let nonce = Math.max(pooled, await nextNonce(query, account));
    let hasOpen = !tally.isComplete();
    const verdicts: Verdict[] = [];
    for (const candidate of candidates) {
      const { plan } = candidate;
      const { id } = plan;
      const found = recorded.get(id);
      if (found !== undefined) {
        const refusal = conflictOf(session, plan, found);
        verdicts.push(refusal === null ? { found } : { id, refusal });
        continue;
      }
      if ("failure" in candidate) {
        verdicts.push({ id, refusal: candidate.failure });
        continue;
      }
      if (nonce >= view.mined + MOST_IN_POOL) break;
      const { price } = candidate;
      const costs = worstCosts(plan, price);
      const [shortfall] = purse.shortfalls(plan.sum, costs);
      // Our own open payments hold their worst fees, most of which comes back when they settle.
      if (shortfall !== undefined && hasOpen) break;
      const refusal = (await duplicateOf?.(plan)) ?? shortfall?.error();
      if (refusal !== undefined) {
        verdicts.push({ id, refusal });
        continue;
      }
      purse.take(costs);
      const payment = { ...plan, forecast: plan.rehearsal.forecast };
      const intent = { purpose: "pay", nonce: nonce++, call: plan.call, price } as const;
      verdicts.push({ added: await signAndRecord(query, session, view, payment, intent) });
      hasOpen = true;
    }
    return verdicts;
  }

  return {
    refusals,
    isEmpty: () => next === plans.length,
    async admit({ view, unmined }) {
      const room = view.mined + MOST_IN_POOL - 1 - (unmined.at(-1)?.nonce ?? view.mined - 1);
      const due = plans.slice(next, next + Math.max(0, room));
      if (due.length === 0) return [];
      const assets = due.map(({ sum }) => sum);
      const [candidates, pooled, balances] = await Promise.all([
        prepare(session, view, due),
        view.pooled(),
        view === checked.round.view ? checked.balances : askBalances(session, view, assets),
      ]);
      const verdicts = await journal.transaction((query) =>
        decide(query, view, pooled, balances, candidates),
      );
      next += verdicts.length;
      for (const verdict of verdicts) {
        if ("added" in verdict) tally.add(verdict.added, false);
        else if ("found" in verdict) tally.add(verdict.found, true);
        else refusals.set(verdict.id, verdict.refusal);
      }
      return verdicts.flatMap((verdict) => ("added" in verdict ? [verdict.added] : []));
    },
  };
}

async function prepare(session: Session, view: View, plans: readonly Plan[]): Promise<Candidate[]> {
  const stale = plans.filter(
    (plan) => performance.now() - plan.rehearsal.takenAt > REHEARSAL_LASTS,
  );
  const again = await rehearse(session, stale);
  const priceOf = pricerAt(session, view);
  const candidates = plans.map(async (plan): Promise<Candidate> => {
    const rehearsal = again[stale.indexOf(plan)] ?? plan.rehearsal;
    if (rehearsal instanceof ApiError) return { plan, failure: rehearsal };
    return { plan: { ...plan, rehearsal }, price: await priceOf(plan.call, rehearsal.gasLimit) };
  });
  return Promise.all(candidates);
}
