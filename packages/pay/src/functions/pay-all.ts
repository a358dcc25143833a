import { api, toResult } from "@x/descripex";
import { checkOptions } from "@x/descripex/toolkit";
import type { Payment } from "../check/read-payment.js";
import { listError, listFaults } from "../check/report.js";
import { payAllFields, payErrors } from "../declarations.js";
import type { PaymentResult } from "../result.js";
import { type PayAllOptions, withCheckedList } from "./pay-list.js";

export const payAll = /* @__PURE__ */ api(
  "Pay a list of payments, each exactly once, many at a time. The whole list is checked before the first send, and asking again resumes it.",
  {
    params: {
      payments: { description: "At most 100,000, each with an id, to and amount as pay takes" },
      options: {
        description: "The key, the node, the journal and the policy",
        fields: payAllFields,
      },
    },
    returns: { type: "PaymentResult[]", description: "A result for each, in the list's order" },
    errors: payErrors,
    composesWith: ["pay", "listPayments"],
    effect: "write",
  },
  async (payments: readonly Payment[], options: PayAllOptions): Promise<PaymentResult[]> => {
    const given = checkOptions(options, payAllFields);
    return withCheckedList(payments, given, async (list) => {
      const { session, checked, isDryRun } = list;
      const [fault] = checked.faults;
      if (fault !== undefined) throw listError(fault.error, listFaults(session, payments, checked));
      if (isDryRun || given.onChecked !== undefined) {
        const check = await list.report();
        await given.onChecked?.(check);
        if (isDryRun) return check.results as PaymentResult[];
      }
      return (await list.send()).results;
    });
  },
);

export const tryPayAll = /* @__PURE__ */ toResult(payAll);
