import type { Format } from "../options/format.js";
import { safeCell, safeJson } from "../terminal/safe-text.js";
import type { Layout, TransferRow } from "./transfer-row.js";
import { transferTable } from "./transfer-table.js";
import { cellText, csvLine } from "./value.js";

/** Turns transfers into text as they come. */
export interface TransferWriter {
  /** The text for the next transfers. */
  rows(transfers: readonly TransferRow[]): string;
  /** The text that completes the output. */
  end(): string;
  count(): number;
}

/** What decides the text, besides the transfers. */
export interface WriterOptions {
  readonly format: Format;
  readonly tokenInfo?: boolean | undefined;
  readonly width?: number;
  /** How many transfers an earlier run has written. */
  readonly written?: number;
}

// A resumed file must match its first part, so the order is fixed here, not by the library.
const COLUMNS = [
  "tokenStandard",
  "token",
  "from",
  "to",
  "amount",
  "tokenId",
  "operator",
  "batchIndex",
  "blockNumber",
  "transactionHash",
  "logIndex",
  "blockHash",
  "blockTimestamp",
  "removed",
] as const;
const TOKEN_COLUMNS = ["symbol", "decimals", "readableAmount"] as const;

type Column = (typeof COLUMNS | typeof TOKEN_COLUMNS)[number];

/** A writer that holds its head back until there is a row or an end, so a failure prints nothing. */
export function transferWriter(options: WriterOptions): TransferWriter {
  const { head, row, foot } = layoutOf(options);
  let count = options.written ?? 0;
  return {
    rows(transfers) {
      let text = count === 0 && transfers.length > 0 ? head : "";
      for (const transfer of transfers) text += row(transfer, count++);
      return text;
    },
    end: () => (count === 0 ? head + foot.trimStart() : foot),
    count: () => count,
  };
}

function layoutOf({ format, tokenInfo, width = Infinity }: WriterOptions): Layout {
  const columns: readonly Column[] = tokenInfo ? [...COLUMNS, ...TOKEN_COLUMNS] : COLUMNS;
  const json = (row: TransferRow): string =>
    `{${columns.map((key) => `"${key}":${jsonField(row, key)}`).join(",")}}`;
  switch (format) {
    case "table":
      return transferTable(width);
    case "json":
      return { head: "[", row: (row, i) => `${i > 0 ? "," : ""}\n  ${json(row)}`, foot: "\n]\n" };
    case "jsonl":
      return { head: "", row: (row) => `${json(row)}\n`, foot: "" };
    case "csv":
      return {
        head: csvLine(columns),
        row: (row) => `${columns.map((key) => csvField(row, key)).join(",")}\n`,
        foot: "",
      };
  }
}

// Only the symbol is free text. The rest is checked hex and numbers, which need no escaping.
function jsonField(row: TransferRow, key: Column): string {
  const value = row[key] ?? null;
  if (key === "symbol") return safeJson(value);
  return typeof value === "string" || typeof value === "bigint" ? `"${value}"` : String(value);
}

function csvField(row: TransferRow, key: Column): string {
  return key === "symbol" ? safeCell(cellText(row[key])) : cellText(row[key]);
}
