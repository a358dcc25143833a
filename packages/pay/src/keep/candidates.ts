import { ApiError } from "@x/descripex";
import { type Price, pricerAt } from "../chain/fees.js";
import { rehearse } from "../chain/simulate.js";
import type { View } from "../chain/view.js";
import type { Plan } from "../check/plan.js";
import { entriesFromNonce } from "../journal/read-entries.js";
import type { Session } from "../session.js";

/** A payment whose turn has come. */
export type Candidate = { readonly plan: Plan } & (
  | { readonly price: Price }
  | { readonly failure: ApiError }
);

// Milliseconds after which a payment is simulated again before it is signed.
const REHEARSAL_LASTS = 60_000;

/**
 * Prices the payments whose turn has come. Those whose simulation may no longer hold are simulated
 * again first, since a payment that fails on the chain costs its fee and its id.
 */
export function createPreparer(
  session: Session,
  checkedAt: View,
): (view: View, plans: readonly Plan[]) => Promise<Candidate[]> {
  // Simulations from before this moment, by `performance.now()`, no longer hold.
  let validFrom = Number.NEGATIVE_INFINITY;
  let nextToInspect = checkedAt.mined;

  // One that is mined and has no outcome yet, for want of confirmations, may have failed too.
  async function mayHaveFailed({ mined }: View): Promise<boolean> {
    if (mined <= nextToInspect) return false;
    const entries = await session.journal.transaction((query) =>
      entriesFromNonce(query, session.account, nextToInspect),
    );
    nextToInspect = mined;
    return entries.some(
      ({ nonce, outcome }) => nonce < mined && (outcome === null || outcome.status === "failed"),
    );
  }

  // A token may be paused while none of our payments is on its way, so one payment of each is tried.
  async function failsNow(view: View, plans: readonly Plan[]): Promise<boolean> {
    if (view.head.hash === checkedAt.head.hash) return false;
    const ofTokens = plans.filter(({ sum }) => sum.token !== null);
    const samples = [...new Map(ofTokens.map((plan) => [plan.sum.token, plan])).values()];
    return (await rehearse(session, view.head, samples)).some((each) => each instanceof ApiError);
  }

  return async (view, plans) => {
    const isStale = ({ rehearsal: { takenAt } }: Plan): boolean =>
      takenAt < Math.max(validFrom, performance.now() - REHEARSAL_LASTS);
    const recent = plans.filter((plan) => !isStale(plan));
    const priceOf = pricerAt(session, view);
    // The first price asks the node for what the others reuse, so it does not wait for the sample.
    const [isDoubtful] = await Promise.all([
      mayHaveFailed(view).then((mayHave) => mayHave || failsNow(view, recent)),
      recent[0] && priceOf(recent[0], recent[0].rehearsal.gasLimit),
    ]);
    if (isDoubtful) validFrom = performance.now();
    const stale = plans.filter(isStale);
    const again = await rehearse(session, view.head, stale);
    const candidates = plans.map(async (plan): Promise<Candidate> => {
      const rehearsal = again[stale.indexOf(plan)] ?? plan.rehearsal;
      if (rehearsal instanceof ApiError) return { plan, failure: rehearsal };
      return { plan: { ...plan, rehearsal }, price: await priceOf(plan, rehearsal.gasLimit) };
    });
    return Promise.all(candidates);
  };
}
