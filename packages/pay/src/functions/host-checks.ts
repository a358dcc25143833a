import { checkOptions } from "@x/descripex/toolkit";
import type { Address } from "@x/evm";
import type { Payment } from "../check/read-payment.js";
import type { ListCheck } from "../check/report.js";
import { payAllFields, settleFields } from "../declarations.js";
import type { SettleOptions } from "../options.js";
import { withSession } from "../session.js";
import { type PayAllOptions, withCheckedList } from "./pay-list.js";

/** Checks a list as `payAll` does, and returns its faults instead of throwing. It sends nothing. */
export async function checkPayments(
  payments: readonly Payment[],
  options: PayAllOptions,
): Promise<ListCheck> {
  const given = { ...checkOptions(options, payAllFields), dryRun: true };
  return withCheckedList(payments, given, (list) => list.report());
}

/** Checks the options, the node's chain, the policy and the journal, as a server should at its start. */
export async function checkSetup(options: SettleOptions): Promise<{ from: Address }> {
  return withSession(checkOptions(options, settleFields), true, async ({ account }) => ({
    from: account.sender,
  }));
}
