import type { Format } from "../options/format.js";
import { safeCell, safeJson } from "../terminal/safe-text.js";
import type { Layout, TransferRow } from "./transfer-row.js";
import { transferTable } from "./transfer-table.js";
import { csvLine } from "./value.js";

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
  const columns = tokenInfo ? [...COLUMNS, ...TOKEN_COLUMNS] : COLUMNS;
  const json = (row: TransferRow): string =>
    `{${jsonFields(row)}${tokenInfo ? tokenJson(row) : ""}}`;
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
        row: (row) => `${csvCells(row)}${tokenInfo ? tokenCells(row) : ""}\n`,
        foot: "",
      };
  }
}

// Each field is written out, since a loop over the columns took longer than decoding the log.
// Only the symbol is free text. The rest is checked hex and numbers, which need no escaping.
function jsonFields(row: TransferRow): string {
  const what =
    row.tokenStandard === "erc20"
      ? `","amount":"${row.amount}","tokenId":null,"operator":null,"batchIndex":null,"blockNumber":`
      : `","amount":${quoted(row.amount)},"tokenId":"${row.tokenId}","operator":${quoted(row.operator)},"batchIndex":${row.batchIndex},"blockNumber":`;
  return (
    `"tokenStandard":"${row.tokenStandard}","token":"${row.token}","from":"${row.from}","to":"${row.to}` +
    `${what}${row.blockNumber},"transactionHash":${quoted(row.transactionHash)},"logIndex":${row.logIndex}` +
    `,"blockHash":${quoted(row.blockHash)},"blockTimestamp":${row.blockTimestamp ?? "null"}` +
    (row.removed ? ',"removed":true' : ',"removed":false')
  );
}

function csvCells(row: TransferRow): string {
  return (
    `${row.tokenStandard},${row.token},${row.from},${row.to},${row.amount ?? ""},${row.tokenId ?? ""}` +
    `,${row.operator ?? ""},${row.batchIndex ?? ""},${row.blockNumber ?? ""},${row.transactionHash ?? ""}` +
    `,${row.logIndex ?? ""},${row.blockHash ?? ""},${row.blockTimestamp ?? ""},${row.removed}`
  );
}

function tokenJson({ symbol = null, decimals = null, readableAmount = null }: TransferRow): string {
  return `,"symbol":${safeJson(symbol)},"decimals":${decimals},"readableAmount":${quoted(readableAmount)}`;
}

function tokenCells({ symbol, decimals, readableAmount }: TransferRow): string {
  return `,${safeCell(symbol ?? "")},${decimals ?? ""},${readableAmount ?? ""}`;
}

function quoted(value: string | bigint | null): string {
  return value === null ? "null" : `"${value}"`;
}
