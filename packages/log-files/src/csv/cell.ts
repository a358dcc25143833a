const NULL = /^(null|none|nan|n\/?a|<na>|<nil>|\\n)$/i;
const SCIENTIFIC = /^[+-]?\d+([.,]\d+)?e[+-]?\d+$/i;
// With one mark only, 1.234 could as well be a fraction.
const GROUPED = /^\d{1,3}(?:([,.])\d{3}(?:\1\d{3})+|(?:['’\s]\d{3})+)$/;

/** Whether a cell is bare digits or starts as hex does, and so is no title, null or formatted number. */
export function isPlain(cell: string): boolean {
  return (cell[0] === "0" && cell[1] === "x") || /^\d*$/.test(cell);
}

/** Whether a spreadsheet has rounded a cell, as to `1.2E+18`. */
export function isDestroyed(cell: string): boolean {
  return SCIENTIFIC.test(cell);
}

/** A trimmed cell without the habits of the tool that exported it. */
export function cellValue(cell: string): string {
  if (cell === "" || NULL.test(cell)) return "";
  // PostgreSQL writes bytes as \x…, and doubles the backslash inside a list.
  if (cell.includes("\\x")) return cell.replace(/\\+x/g, "0x");
  if (GROUPED.test(cell)) return cell.replace(/\D/g, "");
  // pandas turns a column of integers into floats when one is missing.
  return cell.replace(/^(\d+)[.,]00?$/, "$1");
}
