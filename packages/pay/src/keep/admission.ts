import type { ApiError } from "@x/descripex";
import { askBalances, type Balances } from "../chain/funds.js";
import { askReserve, type Reserve } from "../chain/reserve.js";
import type { View } from "../chain/view.js";
import type { Checked } from "../check/check-list.js";
import { findDuplicates } from "../check/duplicates.js";
import { worstCosts } from "../check/plan.js";
import { openPurse } from "../check/purse.js";
import { conflictOf } from "../check/read-payment.js";
import { reserveObstacle, unmeasuredObstacle, withLastTokenFee } from "../check/turn.js";
import type { Entry, OpenEntry } from "../entry.js";
import type { Query } from "../journal/database.js";
import { nextNonce } from "../journal/read-entries.js";
import { findByAppearance } from "../labels/find-recorded.js";
import type { Session } from "../session.js";
import { type Candidate, createPreparer } from "./candidates.js";
import type { Queue } from "./follow.js";
import { MOST_IN_POOL, signAndRecord } from "./sign.js";
import type { Tally } from "./tally.js";

/** A queue of checked payments. */
export interface Admission extends Queue {
  /** Those that no longer passed when their turn came, by id. */
  readonly refusals: ReadonlyMap<string, ApiError>;
  /** Why the next payment waits, where that is not only for room in the pool. */
  obstacle(): string | null;
}

/** What one transaction decided, for the first payments of the queue. */
type Verdict =
  | { readonly added: OpenEntry }
  | { readonly found: Entry }
  | { readonly id: string; readonly refusal: ApiError };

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
  const prepare = createPreparer(session, checked.round.view);
  let next = 0;
  let obstacle: string | null = null;

  // The check was only a forecast. What counts is decided here, while no other process can write.
  async function decide(
    query: Query,
    view: View,
    { pooled, balances, reserve }: { pooled: number; balances: Balances; reserve: Reserve | null },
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
    obstacle = null;
    for (const candidate of candidates) {
      const plan = await withLastTokenFee(query, session, candidate.plan);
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
      const turn = { sum: plan.sum, costs, isNext: nonce === view.mined };
      const hindrance =
        shortfall?.error() ??
        reserveObstacle(session, reserve, purse, turn) ??
        unmeasuredObstacle(purse, plan, costs);
      if (typeof hindrance === "string") {
        obstacle = hindrance;
        break;
      }
      const refusal = (await duplicateOf?.(plan)) ?? hindrance;
      if (refusal !== null) {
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
    obstacle: () => obstacle,
    isEmpty: () => next === plans.length,
    async admit({ view, unmined }) {
      const room = view.mined + MOST_IN_POOL - 1 - (unmined.at(-1)?.nonce ?? view.mined - 1);
      const due = plans.slice(next, next + Math.max(0, room));
      if (due.length === 0) return [];
      const assets = due.map(({ sum }) => sum);
      const [candidates, pooled, balances, reserve] = await Promise.all([
        prepare(view, due),
        view.pooled(),
        view === checked.round.view ? checked.balances : askBalances(session, view, assets),
        askReserve(session, view),
      ]);
      const verdicts = await journal.transaction((query) =>
        decide(query, view, { pooled, balances, reserve }, candidates),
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
