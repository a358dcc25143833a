import { api, toResult } from "@x/descripex";
import { checkOptions } from "@x/descripex/toolkit";
import type { Payment } from "../check/read-payment.js";
import { payErrors, payFields } from "../declarations.js";
import type { PayOptions } from "../options.js";
import type { PaymentResult } from "../result.js";
import { withCheckedList } from "./pay-list.js";

export const pay = /* @__PURE__ */ api(
  "Send someone money: pay ether, a token such as USDC, or an NFT to a name or an address, exactly once for its id, and wait until it is mined. Asking again with the same id is always safe.",
  {
    params: {
      payment: {
        description: "What to pay",
        fields: {
          id: { description: "Your name for this payment, such as an invoice's number" },
          to: { description: "The payee's name or address" },
          amount: { description: 'Such as "12.5 USDC", "0.1 ETH" or "DEED #7"' },
        },
      },
      options: { description: "The key, the node, the journal and the policy", fields: payFields },
    },
    returns: {
      type: "PaymentResult",
      description:
        "Its status is paid, failed, cancelled, would_pay for a dry run, or pending: then ask again with the same id",
    },
    errors: payErrors,
    composesWith: ["limitsLeft", "listPayments", "settlePayments"],
    effect: "write",
  },
  async (payment: Payment, options: PayOptions): Promise<PaymentResult> =>
    withCheckedList([payment], checkOptions(options, payFields), async (list) => {
      const [fault] = list.checked.faults;
      if (fault !== undefined) throw fault.error;
      if (list.isDryRun) return (await list.report()).results[0] as PaymentResult;
      const { results, refusals } = await list.send();
      const [refusal] = refusals.values();
      if (refusal !== undefined) throw refusal;
      return results[0] as PaymentResult;
    }),
);

export const tryPay = /* @__PURE__ */ toResult(pay);
