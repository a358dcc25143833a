import { inputError, type OpenTable } from "@x/log-files/text";

/** The place of the column with the first of `keys` that the table has, or -1. */
export function findColumn(table: OpenTable, name: string, keys: readonly string[]): number {
  const key = keys.find((each) => table.keys.includes(each)) ?? "";
  const index = key === "" ? -1 : table.keys.indexOf(key);
  if (index === -1 || index === table.keys.lastIndexOf(key)) return index;
  throw inputError(`${name}, line ${table.line}`, `two columns are named "${key}". Rename one.`);
}
