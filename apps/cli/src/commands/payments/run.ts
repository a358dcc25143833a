import { ApiError } from "@x/onchain/descripex";
import { cancelPayment, limitsLeft, listPayments, settlePayments } from "@x/pay";
import { usageError } from "../../failure.js";
import { loadNames } from "../../names/load-names.js";
import { chooseFormat } from "../../options/format.js";
import { requireKey } from "../../options/key.js";
import { findNode, requireNode } from "../../options/node.js";
import { chooseJournal, journalLabel } from "../../payer/journal.js";
import { reportOutcome } from "../../payer/outcome.js";
import { printPayments } from "../../payer/print-payments.js";
import { readPayer, readTerms } from "../../payer/read-payer.js";
import { interruptible } from "../../terminal/interrupt.js";
import { tell, tellInFull } from "../../terminal/tell.js";
import { confirm, requireConsent } from "../../transaction/confirm.js";
import { afterSending } from "../../transaction/unsettled.js";
import { printValue } from "../../write/value.js";
import type { Action, PaymentsFlags } from "./flags.js";

/** Run `onchain payments`. */
export async function runPayments(
  action: Action,
  id: string | undefined,
  flags: PaymentsFlags,
): Promise<void> {
  if (action === "list") return list(id, flags);
  // Taken for a filter, one of these would leave its user thinking that the rest was untouched.
  const filter = (["batch", "status", "limit", "from"] as const).find(
    (name) => flags[name] !== undefined && !(name === "from" && action === "limits"),
  );
  if (filter !== undefined) throw usageError(`--${filter} is for list, not for ${action}.`);
  if (action === "cancel") {
    if (id === undefined) throw usageError("Name the payment: onchain payments cancel ID.");
    return cancel(id, flags);
  }
  if (id !== undefined) throw usageError(`${action} takes no id.`);
  return action === "settle" ? settle(flags) : limits(flags);
}

async function list(id: string | undefined, flags: PaymentsFlags): Promise<void> {
  const { batch, status, from, limit, chainId } = flags;
  const journal = chooseJournal(flags);
  const names = await loadNames(flags, findNode(flags));
  const payments = await listPayments({
    journal,
    id,
    batch,
    status,
    from,
    limit,
    chainId,
    ...names,
  });
  const isOne = id !== undefined && payments.length === 1;
  await printPayments((isOne && payments[0]) || payments, names, flags);
  if (payments.length === 0) tell(`No such payments are in ${journalLabel(journal)}.`);
}

async function settle(flags: PaymentsFlags): Promise<void> {
  const payer = await readPayer(flags);
  const payments = await interruptible((signal) =>
    settlePayments({ ...payer, wait: flags.waitTimeout, signal }),
  );
  await afterSending(() => printPayments(payments, payer, flags));
  if (payments.length === 0) {
    tell(
      `This key has no open payment on chain ${payer.chainId} in ${journalLabel(payer.journal)}.`,
    );
  }
  reportOutcome(payments, ["paid", "cancelled"]);
}

async function cancel(id: string, flags: PaymentsFlags): Promise<void> {
  requireConsent(flags);
  const payer = await readPayer(flags);
  const { journal, names, coin } = payer;
  const [known, twin] = await listPayments({ journal, id, names, coin });
  if (known === undefined) {
    throw new ApiError("unknown_payment", `No payment has that id in ${journalLabel(journal)}.`);
  }
  // The library refuses an id that could mean either of two payments.
  if (known.status === "pending" && twin === undefined) {
    tellInFull(
      `To cancel ${known.amount.text} to ${known.to}, an empty transaction with a higher fee takes its place. The payment may still be mined first.`,
    );
    await confirm(flags);
  }
  const payment = await interruptible((signal) =>
    cancelPayment(id, { ...payer, wait: flags.waitTimeout, signal }),
  );
  await afterSending(() => printPayments(payment, payer, flags));
  if (payment.status === "paid") tell("It was too late: the payment was made.");
  reportOutcome([payment], ["cancelled", "failed"]);
}

async function limits(flags: PaymentsFlags): Promise<void> {
  const node = requireNode(flags);
  const { policy, chainId, names, coin } = await readTerms(flags, node);
  if (policy === undefined) throw usageError("limits needs --policy.");
  const sender =
    flags.from === undefined ? { privateKey: await requireKey(flags) } : { from: flags.from };
  const rows = await limitsLeft({
    ...node,
    ...sender,
    journal: chooseJournal(flags),
    policy,
    chainId,
    names,
    coin,
  });
  const isJson = chooseFormat(flags).startsWith("json");
  await printValue(isJson ? rows : rows.map((row) => ({ ...row, left: row.left.text })), flags);
}
