import { ApiError, isApiError } from "@x/descripex";
import { addressFromKey } from "@x/signer";
import { type NameBook, openTokens } from "@x/token/toolkit";
import type { ListFault } from "../check/report.js";
import type { Account } from "../entry.js";
import { checkPayments } from "../functions/host-checks.js";
import { listPayments } from "../functions/list-payments.js";
import { payAll } from "../functions/pay-all.js";
import type { PayAllOptions } from "../functions/pay-list.js";
import { readLocation, withJournal } from "../journal/journal.js";
import { recordedTwins } from "../labels/find-recorded.js";
import { missingOption, readLabel } from "../options.js";
import type { PaymentResult } from "../result.js";
import { matchRows } from "./match-rows.js";
import { readRows } from "./read-rows.js";
import { faultAt, type PayoutFault, type PayoutRow } from "./row.js";

/** What {@link payRows} takes: the options of `payAll`, and these. */
export interface PayoutOptions extends PayAllOptions {
  /** The payout's name. Under another name, rows without an id are paid anew. */
  readonly batch: string;
  /** The file's cells are separated by semicolons, so its `1.500` may mean 1500. */
  readonly hasSemicolons?: boolean | undefined;
}

/** What became of a row. */
export interface PayoutResult extends PaymentResult {
  line: number;
}

/** How many rows a payout may have. A reader may stop at the next, which `payRows` then refuses. */
export const MOST_ROWS = 100_000;

/**
 * Pays the rows of a payout file, each once however often it is run. If any row has a fault it sends
 * nothing, and throws `invalid_payout`, whose `faults` has them all, each with its line.
 */
export async function payRows(
  rows: readonly PayoutRow[],
  { hasSemicolons = false, ...options }: PayoutOptions,
): Promise<PayoutResult[]> {
  const batch = readLabel(options.batch, "batch");
  if (batch === undefined) throw missingOption("batch", "It names the payout in the journal.");
  if (rows.length > MOST_ROWS) {
    const message = "A payout may have 100,000 rows. Split it, and give each part its own batch.";
    throw refusal([{ line: rows[MOST_ROWS]?.line ?? null, code: "invalid_payment", message }]);
  }
  const { journal, names, coin } = options;
  const tokens = await openTokens(options);
  const recorded = await listPayments({ journal, batch, names, coin });
  const account = { chainId: tokens.chainId, sender: addressFromKey(options.privateKey) };
  const foreign = foreignFault(recorded, account);
  if (foreign !== undefined) throw refusal([foreign]);

  const given = rows.map(({ id }) => id?.trim());
  const twins = await withJournal(readLocation(journal), false, (opened) =>
    recordedTwins(opened, given),
  );
  const { read, faults } = await readRows(tokens, account, rows, hasSemicolons, twins);
  const { ids, unmatched } = matchRows(batch, read, recorded);
  const payments = read.map(({ to, amount }, index) => ({
    id: ids[index] as string,
    to,
    amount: amount.text,
  }));
  const lineOf = (index: number): number => read[index]?.line as number;
  const refuse = (more: readonly ListFault[]): ApiError =>
    refusal([
      ...[...faults, ...more.map((fault) => faultAt(lineOf(fault.index), fault))].sort(byLine),
      ...unmatched.map((payment) => unmatchedFault(payment, tokens.names)),
    ]);

  if (faults.length > 0 || unmatched.length > 0) {
    throw refuse((await checkPayments(payments, options)).faults);
  }
  try {
    const results = await payAll(payments, options);
    return results.map((result, index) => ({ line: lineOf(index), ...result }));
  } catch (error) {
    if (!isApiError(error) || !Array.isArray(error.details.faults)) throw error;
    throw refuse(error.details.faults as unknown as ListFault[]);
  }
}

// A rehearsal must not pass for the payout, and another account must not pay it a second time.
function foreignFault(
  recorded: readonly PaymentResult[],
  { chainId, sender }: Account,
): PayoutFault | undefined {
  const other = recorded.find((payment) => payment.chainId !== chainId || payment.from !== sender);
  if (other === undefined) return undefined;
  return {
    line: null,
    code: "id_conflict",
    reason: other.chainId === chainId ? "sender" : "chain",
    message: `This batch was begun from ${other.from} on chain ${other.chainId}. Go on with that account and chain. Only to pay it all anew, use another batch.`,
  };
}

function unmatchedFault({ id, amount, to, status }: PaymentResult, names: NameBook): PayoutFault {
  return {
    line: null,
    code: "unmatched_payment",
    message: `The batch has a payment of ${amount.text} to ${names.label(to)} (${status}, id ${id}) that matches no row, so a row was edited or removed. Put it back as it was, and add a row for what else is owed.`,
  };
}

function byLine(a: PayoutFault, b: PayoutFault): number {
  return (a.line ?? 0) - (b.line ?? 0);
}

function refusal(faults: PayoutFault[]): ApiError<"invalid_payout"> {
  const count = faults.length === 1 ? "1 fault" : `${faults.length.toLocaleString("en-US")} faults`;
  return new ApiError("invalid_payout", `The payout has ${count}, so this run sent nothing.`, {
    details: { faults },
  });
}
