import { api, toResult } from "@x/descripex";
import { checkOptions } from "@x/descripex/toolkit";
import { settleErrors, settleFields } from "../declarations.js";
import { findEntries, unsettledEntries } from "../journal/read-entries.js";
import { follow } from "../keep/follow.js";
import { observe } from "../keep/observe.js";
import { createTally } from "../keep/tally.js";
import { createWatch } from "../keep/watch.js";
import type { SettleOptions } from "../options.js";
import type { PaymentResult } from "../result.js";
import { withSession } from "../session.js";

export const settlePayments = /* @__PURE__ */ api(
  "Finish the payments that are still open: send again what was lost, speed up what is stuck, and wait. It makes no new payment.",
  {
    params: {
      options: { description: "The key, the node and the journal", fields: settleFields },
    },
    returns: { type: "PaymentResult[]", description: "Those that were open, as they now stand" },
    errors: settleErrors,
    composesWith: ["listPayments", "cancelPayment"],
    effect: "write",
  },
  async (options: SettleOptions): Promise<PaymentResult[]> =>
    withSession(checkOptions(options, settleFields), false, async (session) => {
      const { journal, account } = session;
      const watch = createWatch();
      const tally = createTally(session, watch);
      const open = await journal.transaction((query) => unsettledEntries(query, account));
      for (const entry of open) tally.add(entry, true);

      const round = await observe(session, watch);
      // A reorganisation may have opened others.
      const ids = [...new Set([...round.openIds, ...open.map(({ id }) => id)])];
      const entries = await journal.transaction((query) => findEntries(query, ids));
      for (const entry of entries.values()) tally.add(entry, true);
      await follow(session, watch, tally, round);
      return ids.flatMap((id) => tally.resultOf(id) ?? []);
    }),
);

export const trySettlePayments = /* @__PURE__ */ toResult(settlePayments);
