import { safeText } from "../terminal/safe-text.js";
import { alignedLine } from "./table.js";
import type { Layout, TransferRow } from "./transfer-row.js";
import { cellText } from "./value.js";

// No address is ever shortened: scammers make look-alikes that differ only in the middle.
const WIDE = [9, 8, 42, 42, 42];
const NARROW = [9, 7, 42];
const WIDE_FROM = 180;

/** One line for each transfer where `width` allows it, and else three. */
export function transferTable(width: number): Layout {
  if (width >= WIDE_FROM) {
    return {
      head: alignedLine(["block", "standard", "token", "from", "to", "amount"], WIDE),
      row: (row) =>
        alignedLine(
          [cellText(row.blockNumber), row.tokenStandard, row.token, row.from, row.to, what(row)],
          WIDE,
        ),
      foot: "",
    };
  }
  return {
    head: alignedLine(["block", "", "address", "amount"], NARROW),
    row: (row) =>
      [
        [cellText(row.blockNumber), row.tokenStandard, row.token],
        ["", "from", row.from],
        ["", "to", row.to, what(row)],
      ]
        .map((cells) => alignedLine(cells, NARROW))
        .join(""),
    foot: "",
  };
}

function what({ removed, readableAmount, amount, tokenId, symbol }: TransferRow): string {
  const isUnscaled = symbol && amount !== null && tokenId === null && readableAmount === null;
  return [
    removed && "(removed)",
    readableAmount ?? amount?.toString(),
    isUnscaled && "base units of",
    tokenId !== null && `#${tokenId}`,
    // Quoted, so that a symbol such as "000 USDC" cannot pass for part of the amount.
    symbol && (/^[A-Za-z][\w.+-]*$/.test(symbol) ? symbol : safeText(JSON.stringify(symbol))),
  ]
    .filter(Boolean)
    .join(" ");
}
