import { readNames } from "@x/onchain/token/toolkit";
import type { ListCheck, PaymentResult } from "@x/pay";
import { appearanceOf } from "@x/pay/toolkit";
import { journalLabel } from "../../payer/journal.js";
import { counted } from "../../write/notices.js";
import { table } from "../../write/table.js";
import type { PayRequest } from "./request.js";

/** What a run will pay, for a person to check. */
export function summary(
  { from, results, totals, fees, warnings }: ListCheck,
  { what, payer }: PayRequest,
): string {
  const { chainId, journal } = payer;
  const names = readNames(payer.names, payer.coin, chainId);
  const named = (address: PaymentResult["to"]): string =>
    [address, names.nameOf(address)].filter(Boolean).join("  ");
  const all = results.filter((result) => result !== null);
  const fresh = all.filter(({ repeated }) => !repeated);
  const rows = [
    ["chain", chainId === 1 ? "1 (Ethereum mainnet)" : `${chainId}`],
    ["from", named(from)],
    ...("file" in what
      ? batchRows(what.batch, all)
      : all.flatMap(({ id, to, amount }) => [
          ["to", named(to)],
          ["amount", amount.text],
          ["id", id],
        ])),
    ...totals.map(({ total, balance, count }) => [
      "total",
      `${total.text} in ${counted(count, "payment")}, of a balance of ${balance.text}`,
    ]),
    ...(fresh.length > 0 ? [["fees", `about ${fees.expected.text}`]] : []),
    ["journal", journalLabel(journal)],
    ...[...cautions(fresh), ...warnings.map(({ message }) => message)].map((text) => [
      "warning",
      text,
    ]),
  ];
  return table(rows, process.stderr.columns || Infinity);
}

function batchRows(batch: string, all: readonly PaymentResult[]): string[][] {
  const earlier = all.filter(({ repeated }) => repeated);
  const outside = earlier.filter(
    (payment) => appearanceOf(payment.batch ?? "") !== appearanceOf(batch),
  );
  const state =
    earlier.length === outside.length ? "new: nothing was paid under this name" : "begun before";
  const rows = [
    ["batch", `${batch} (${state})`],
    [
      "rows",
      `${counted(all.length - earlier.length, "row")} to pay, ${earlier.length.toLocaleString("en-US")} in the journal already`,
    ],
  ];
  if (outside.length === 0) return rows;
  const example = `such as "${outside[0]?.id}"`;
  return [
    ...rows,
    [
      "warning",
      `${counted(outside.length, "id")}, ${example}, had been used outside this batch, and will not be paid again.`,
    ],
  ];
}

function cautions(payments: readonly PaymentResult[]): string[] {
  const odd = payments.filter(({ amount, sent, received }) =>
    [sent, received].some((moved) => moved !== null && moved.amount !== amount.amount),
  );
  const taxes = odd
    .slice(0, 1)
    .map(
      ({ amount, sent, received }) =>
        `In ${counted(odd.length, "payment")} the token does not move the exact amount: for ${amount.text}, ${sent?.text} leaves and ${received?.text} arrives.`,
    );
  return [...taxes, ...new Set(payments.flatMap(({ note }) => note ?? []))];
}
