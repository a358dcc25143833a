import { defineModule } from "@x/descripex";
import { cancelPayment, tryCancelPayment } from "./functions/cancel-payment.js";
import { limitsLeft, tryLimitsLeft } from "./functions/limits-left.js";
import { listPayments, tryListPayments } from "./functions/list-payments.js";
import { pay, tryPay } from "./functions/pay.js";
import { payAll, tryPayAll } from "./functions/pay-all.js";
import { settlePayments, trySettlePayments } from "./functions/settle-payments.js";

export type { Names, TokenAmount } from "@x/token";
export type { Payment } from "./check/read-payment.js";
export type { ListWarning } from "./check/repeated-batch.js";
export type { ListCheck, ListFault } from "./check/report.js";
export type { LimitLeft, LimitsOptions } from "./functions/limits-left.js";
export type { ListOptions } from "./functions/list-payments.js";
export type { PayAllOptions, PayProgress } from "./functions/pay-list.js";
export type { AccountOptions, PayOptions, SettleOptions } from "./options.js";
export type { Policy } from "./policy/policy.js";
export type { PaymentResult, RecordedStatus, Refusal } from "./result.js";
export {
  cancelPayment,
  limitsLeft,
  listPayments,
  pay,
  payAll,
  settlePayments,
  tryCancelPayment,
  tryLimitsLeft,
  tryListPayments,
  tryPay,
  tryPayAll,
  trySettlePayments,
};

export const payModule = /* @__PURE__ */ defineModule({
  name: "Onchain.Pay",
  namespace: "/pay",
  description: "Pay ether and tokens by name, exactly once, within limits.",
  functions: {
    pay,
    tryPay,
    payAll,
    tryPayAll,
    limitsLeft,
    tryLimitsLeft,
    listPayments,
    tryListPayments,
    settlePayments,
    trySettlePayments,
    cancelPayment,
    tryCancelPayment,
  },
});
