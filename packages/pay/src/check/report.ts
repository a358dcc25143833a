import { ApiError } from "@x/descripex";
import { isRecord } from "@x/descripex/toolkit";
import { type Address, chainRules } from "@x/evm";
import type { TokenAmount } from "@x/token";
import { show } from "../amounts.js";
import { most } from "../bigint-order.js";
import { worstFeeOf } from "../chain/fees.js";
import { COIN } from "../chain/funds.js";
import { assetKey, coinSum, type Sum } from "../entry.js";
import type { Tally } from "../keep/tally.js";
import { spelledAs } from "../labels/find-recorded.js";
import { isLabel } from "../options.js";
import { openResult, type PaymentResult, type Refusal, toRefusal } from "../result.js";
import { holdsKey, type Session } from "../session.js";
import type { Checked, Row } from "./check-list.js";
import { expectedFee } from "./plan.js";
import { findRepeatedBatch, type ListWarning } from "./repeated-batch.js";

/** A fault of a list. A total above a limit or a balance is one, at the first row that does not fit. */
export interface ListFault extends Refusal {
  index: number;
  id: string | null;
}

/** What the check of a list found. */
export interface ListCheck {
  from: Address;
  faults: ListFault[];
  warnings: ListWarning[];
  /** `would_pay`, or what the journal holds; `null` for a row that could not be simulated. */
  results: (PaymentResult | null)[];
  /** For each asset, what the rows that are still to pay would take, without fees. */
  totals: { total: TokenAmount; balance: TokenAmount; count: number }[];
  fees: { expected: TokenAmount; most: TokenAmount; balance: TokenAmount };
}

const UNSEEN_NOTE =
  "This node cannot show what a transfer would move, so a token's own tax or fee is not foreseen.";

export function listFaults(
  session: Session,
  payments: readonly unknown[],
  { faults }: Checked,
): ListFault[] {
  return faults.map(({ index, error }) => {
    const payment = payments[index];
    const id = isRecord(payment) ? payment.id : undefined;
    return { index, id: isLabel(id) && !holdsKey(session, id) ? id : null, ...toRefusal(error) };
  });
}

/** The error for a list with faults. It has the code of the first, and lists them all. */
export function listError(first: ApiError, faults: readonly ListFault[]): ApiError {
  const others = faults.length > 1 ? ` There are ${faults.length} faults: see faults.` : "";
  return new ApiError(
    first.code,
    `Nothing was sent. At index ${faults[0]?.index}: ${first.message}${others}`,
    {
      reason: first.reason,
      details: { ...first.details, faults: faults.map((fault) => ({ ...fault })) },
    },
  );
}

/** `tally` holds the rows that are in the journal. */
export async function reportCheck(
  session: Session,
  payments: readonly unknown[],
  checked: Checked,
  tally: Tally,
): Promise<ListCheck> {
  const { names, account } = session;
  const { rows, balances, round } = checked;
  const baseFee = round.view.head.baseFeePerGas ?? 0n;
  const chain = chainRules(account.chainId);
  const coin = (amount: bigint): TokenAmount => show(names, coinSum(0n), amount);
  const fresh = [...new Set(rows)]
    .filter((row) => row !== null)
    .filter(({ entry, request }) => entry === undefined && balances.has(assetKey(request.sum)));
  const ready = fresh.flatMap((row) => row.ready ?? []);
  const orders = fresh.map(({ request }) => request);
  const warning = await session.journal.transaction((query) =>
    findRepeatedBatch(query, account.chainId, orders, round.view.now),
  );

  function resultOf(row: Row | null, index: number): PaymentResult | null {
    if (row === null) return null;
    if (row.entry !== undefined) return tally.resultOf(row.entry.id) ?? null;
    if (row.ready === undefined) return null;
    const { plan, price } = row.ready;
    const { debit, credit } = plan.rehearsal.forecast;
    return {
      ...openResult(names, account, plan),
      status: "would_pay",
      sent: show(names, plan.sum, debit),
      received: credit === null ? null : show(names, plan.sum, credit),
      fee: coin(expectedFee(plan, price, baseFee, chain)),
      repeated: index !== row.index,
      note: credit === null ? UNSEEN_NOTE : null,
      ...(warning && { warning: warning.message }),
    };
  }

  return {
    from: account.sender,
    faults: listFaults(session, payments, checked),
    warnings: warning ? [warning] : [],
    results: rows
      .map(resultOf)
      .map((result, index) => result && spelledAs(result, payments[index])),
    totals: totalsOf(fresh).map(({ sum, count }) => ({
      total: show(names, sum, sum.amount),
      balance: show(names, sum, balances.get(assetKey(sum)) ?? 0n),
      count,
    })),
    fees: {
      expected: coin(
        ready.reduce((sum, { plan, price }) => sum + expectedFee(plan, price, baseFee, chain), 0n),
      ),
      most: coin(ready.reduce((sum, { price }) => sum + worstFeeOf(price), 0n)),
      balance: coin(balances.get(COIN) ?? 0n),
    },
  };
}

function totalsOf(rows: readonly Row[]): { sum: Sum; count: number }[] {
  const totals = new Map<string, { sum: Sum; count: number }>();
  for (const { request, ready } of rows) {
    const { sum } = request;
    const before = totals.get(assetKey(sum));
    const taken = most(sum.amount, ready?.plan.rehearsal.forecast.debit ?? 0n);
    totals.set(assetKey(sum), {
      sum: { ...sum, amount: (before?.sum.amount ?? 0n) + taken },
      count: (before?.count ?? 0) + 1,
    });
  }
  return [...totals.values()];
}
