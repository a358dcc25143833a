import { ApiError, api, toResult } from "@x/descripex";
import { checkOptions } from "@x/descripex/toolkit";
import { takeView } from "../chain/view.js";
import { conflictOf } from "../check/read-payment.js";
import { settleErrors, settleFields } from "../declarations.js";
import type { Entry } from "../entry.js";
import type { Query } from "../journal/database.js";
import { changeEntry } from "../journal/write-entries.js";
import { follow } from "../keep/follow.js";
import { reopenUndone } from "../keep/reorganisation.js";
import { createTally } from "../keep/tally.js";
import { createWatch } from "../keep/watch.js";
import { spellOut } from "../labels/appearance.js";
import { findCandidates, spelledAs } from "../labels/find-recorded.js";
import { isLabel, type SettleOptions } from "../options.js";
import type { PaymentResult } from "../result.js";
import { type Session, withSession } from "../session.js";

export const cancelPayment = /* @__PURE__ */ api(
  "Cancel a pending payment, by replacing its transaction with one that does nothing. The payment may still be mined first.",
  {
    params: {
      id: { description: "The payment's id" },
      options: { description: "The key, the node and the journal", fields: settleFields },
    },
    returns: {
      type: "PaymentResult",
      description: "Its status is cancelled, still pending, or paid or failed if it was too late",
    },
    errors: {
      ...settleErrors,
      not_allowed: "The caller is an agent, or the node or the policy is for another chain",
      unknown_payment: "The journal holds no payment with this id",
      id_conflict: "The payment is of another chain or sender, or several ids look like this one",
    },
    composesWith: ["listPayments", "settlePayments"],
    effect: "write",
  },
  async (id: string, options: SettleOptions): Promise<PaymentResult> => {
    const given = checkOptions(options, settleFields);
    if (given.agent === true) {
      throw new ApiError("not_allowed", "An agent cannot cancel a payment. Ask a person to.", {
        reason: "agent",
      });
    }
    return withSession(given, false, async (session) => {
      const { journal } = session;
      const {
        id: recordedId,
        outcome,
        isFinalized,
      } = await journal.transaction((query) => find(query, session, id));
      const missing =
        outcome !== null && !isFinalized
          ? await reopenUndone(session, await takeView(session), [outcome])
          : undefined;
      const watch = createWatch();
      const tally = createTally(session, watch);
      // The wish is recorded first, so that no process broadcasts the payment again from here on.
      await journal.transaction(async (query) => {
        const entry = await find(query, session, recordedId);
        if (entry.isAbandoned) watch.cancelledAgain.add(entry.id);
        // A block that the node does not show may turn out to be undone.
        const mayBeOpen = entry.outcome === null || (missing?.unseen.length ?? 0) > 0;
        if (mayBeOpen && !entry.isFinalized) await changeEntry(query, entry, { isAbandoned: true });
        tally.add(entry, entry.outcome !== null);
      });
      await follow(session, watch, tally, undefined);
      return spelledAs(tally.resultOf(recordedId) as PaymentResult, { id });
    });
  },
);

export const tryCancelPayment = /* @__PURE__ */ toResult(cancelPayment);

async function find(query: Query, session: Session, id: unknown): Promise<Entry> {
  const [entries = []] = isLabel(id) ? await findCandidates(query, session.journal, [id]) : [];
  if (entries.length > 1) {
    const ids = entries.map((each) => spellOut(each.id)).join(" and ");
    const message = `The ids ${ids} look like this one. Copy the one that you mean from the list of payments.`;
    throw new ApiError("id_conflict", message, { reason: "ambiguous" });
  }
  const [entry] = entries;
  if (entry === undefined) {
    throw new ApiError("unknown_payment", "The journal holds no payment with this id.");
  }
  const conflict = conflictOf(session, entry, entry);
  if (conflict === null) return entry;
  const message = `This payment is from ${entry.sender} on chain ${entry.chainId}. Cancel it with that key, on that chain.`;
  throw new ApiError("id_conflict", message, { reason: conflict.reason });
}
