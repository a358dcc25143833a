import { isRecord } from "@x/onchain/toolkit";
import { chooseFormat, type Format, type FormatFlags } from "../options/format.js";
import { safeCell, safeJson, safeLines } from "../terminal/safe-text.js";
import { outputWidth, print } from "./output.js";
import { table } from "./table.js";

/** Print a whole result. `forPeople` stands in for the plain table, where that reads badly. */
export function printValue(
  value: unknown,
  flags: FormatFlags,
  forPeople?: (width: number) => string,
): Promise<void> {
  const format = chooseFormat(flags);
  if (format === "table" && forPeople !== undefined) return print(forPeople(outputWidth()));
  return print(formatValue(value, format, outputWidth()));
}

/** A value as text. In every format but `json`, a list gives one row for each of its items. */
export function formatValue(value: unknown, format: Format, width: number): string {
  const items: readonly unknown[] = Array.isArray(value) ? value : [value];
  if (format === "json") return `${safeJson(value, 2)}\n`;
  if (format === "jsonl") return items.map((item) => `${safeJson(item)}\n`).join("");
  if (items.length === 0) return "";
  if (format === "csv") return grid(items).map(csvLine).join("");
  if (isRecord(value)) {
    const fields = Object.entries(value).map(([key, item]) => [key, cellText(item)]);
    return table(fields, width);
  }
  if (items.every(isRecord)) return table(grid(items), width);
  return items.map((item) => `${safeLines(item === null ? "null" : cellText(item))}\n`).join("");
}

/** One line of CSV. */
export function csvLine(cells: readonly string[]): string {
  return `${cells.map(safeCell).join(",")}\n`;
}

/** A value in one cell: empty for `null`, and JSON for a list or an object. */
export function cellText(value: unknown): string {
  if (value === null || value === undefined) return "";
  return typeof value === "object" ? safeJson(value) : String(value);
}

function grid(items: readonly unknown[]): string[][] {
  const records = items.map((item) => (isRecord(item) ? item : { value: item }));
  const keys = [...new Set(records.flatMap(Object.keys))];
  return [keys, ...records.map((record) => keys.map((key) => cellText(record[key])))];
}
