import { type NameBook, readNames } from "@x/onchain/token/toolkit";
import type { PaymentResult } from "@x/pay";
import type { NameOptions } from "../names/load-names.js";
import { chooseFormat, type FormatFlags } from "../options/format.js";
import { outputWidth, print } from "../write/output.js";
import { table } from "../write/table.js";
import { cellText, csvLine, printValue } from "../write/value.js";

/** A payment, with its line if it is from a file. */
type Shown = PaymentResult & { readonly line?: number };

const COLUMNS: Readonly<Record<string, (payment: Shown, names: NameBook) => unknown>> = {
  id: ({ id }) => id,
  status: ({ status }) => status,
  to: ({ to }) => to,
  name: ({ to }, names) => names.nameOf(to),
  amount: ({ amount }) => amount.text,
  sent: ({ sent }) => sent?.text,
  received: ({ received }) => received?.text,
  fee: ({ fee }) => fee?.text,
  transactionHash: ({ transactionHash }) => transactionHash,
  blockNumber: ({ blockNumber }) => blockNumber,
  chainId: ({ chainId }) => chainId,
  from: ({ from }) => from,
  batch: ({ batch }) => batch,
  recordedAt: ({ recordedAt }) => recordedAt,
  repeated: ({ repeated }) => repeated,
  note: ({ note, error, warning }) => error?.message ?? [warning, note].filter(Boolean).join(" "),
};

/** Print one payment or a list. JSON has the library's results whole; CSV and tables have their texts. */
export function printPayments(
  result: Shown | readonly Shown[],
  { names, coin }: NameOptions,
  flags: FormatFlags,
): Promise<void> {
  const format = chooseFormat(flags);
  if (format === "json" || format === "jsonl") return printValue(result, flags);
  const book = readNames(names, coin);
  if (format === "csv") return print(csvText("id" in result ? [result] : result, book));
  return print("id" in result ? detailText(result, book) : listText(result, book));
}

function csvText(payments: readonly Shown[], names: NameBook): string {
  const columns =
    payments[0]?.line === undefined ? COLUMNS : { line: ({ line }: Shown) => line, ...COLUMNS };
  const cells = Object.values(columns);
  const rows = payments.map((payment) => cells.map((cell) => cellText(cell(payment, names))));
  return [Object.keys(columns), ...rows].map(csvLine).join("");
}

function detailText(payment: Shown, names: NameBook): string {
  const rows = Object.entries(COLUMNS).map(([key, cell]) => [key, cellText(cell(payment, names))]);
  return table(
    rows.filter(([, text]) => text !== ""),
    outputWidth(),
  );
}

function listText(payments: readonly Shown[], names: NameBook): string {
  if (payments.length === 0) return "";
  const isOfOneChain = payments.every(({ chainId }) => chainId === payments[0]?.chainId);
  const rows = payments.map(({ line, id, status, to, amount, ...rest }) => {
    const { received, repeated, note, error, chainId } = rest;
    const remarks = [
      amount.text,
      !isOfOneChain && `on chain ${chainId}`,
      status === "paid" &&
        received !== null &&
        received.amount !== amount.amount &&
        `(${received.text} arrived)`,
      repeated && "(from before)",
      error?.message ?? (status === "pending" && note),
    ];
    return [`${line ?? id}`, status, names.label(to), remarks.filter(Boolean).join(" ")];
  });
  const head = [payments[0]?.line === undefined ? "id" : "line", "status", "to", "amount"];
  return table([head, ...rows], outputWidth());
}
