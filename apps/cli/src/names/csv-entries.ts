import {
  type CsvRow,
  DELIMITERS,
  inputError,
  type OpenTable,
  openRows,
  openTable,
} from "@x/log-files/text";
import { checkCapacity } from "../read/capacity.js";
import { findColumn } from "../read/find-column.js";
import { countOf } from "../read/read-text.js";
import type { Entry } from "./entry.js";

const NAME = ["name", "label", "symbol"];
const ADDRESS = ["address", "walletaddress", "wallet", "account"];
const ADDRESS_LIKE = /0x[0-9a-f]{20}/i;
const LONGEST_PAIR = 2 ** 16;

/** The names in a CSV file: under a header, or in two columns without one. */
export function csvEntries(text: string, file: string): Entry[] {
  const isHeader = (keys: readonly string[]): boolean =>
    [NAME, ADDRESS].every((titles) => titles.some((title) => keys.includes(title)));
  const table = openTable(text, file, isHeader);
  return table === undefined ? pairEntries(text, file) : tableEntries(table, file);
}

function tableEntries(table: OpenTable, file: string): Entry[] {
  const name = findColumn(table, file, NAME);
  const address = findColumn(table, file, ADDRESS);
  const chain = findColumn(table, file, ["chainid"]);
  return Array.from(table.rows, ({ cells, line }, index) => {
    checkCapacity(file, index + 1, "names");
    const place = `${file}, line ${line}`;
    const chainId = cells[chain] || undefined;
    if (chainId !== undefined && !/^\d+(\.0+)?$/.test(chainId)) {
      throw inputError(place, "the chain id must be a whole number, or empty for every chain.");
    }
    const entry = { name: cells[name] ?? "", address: cells[address] ?? "", place };
    return chainId === undefined ? entry : { ...entry, chainId: Number(chainId) };
  });
}

function pairEntries(text: string, file: string): Entry[] {
  const first = text.search(ADDRESS_LIKE);
  const [line = ""] = first === -1 ? [] : lineFrom(text, first).split("\n", 1);
  const unquoted = line.slice(0, LONGEST_PAIR).replace(/"[^"]*"/g, "");
  // A name may hold a comma, unless commas are what separates.
  const delimiter = DELIMITERS.findLast((each) => unquoted.includes(each));
  if (delimiter === undefined) {
    throw inputError(
      file,
      'expected a JSON object of addresses by name, a CSV file with the columns "name" and "address", or a Token List.',
    );
  }
  // What stands above the first address is a title, or a header in other words than ours.
  const body = lineFrom(text, Math.min(first, text.includes("0x") ? text.indexOf("0x") : first));
  const skipped = countOf("\n", text.slice(0, -body.length));
  return Array.from(openRows("\n".repeat(skipped) + body, file, delimiter), (row, index) => {
    checkCapacity(file, index + 1, "names");
    return pairEntry(row, file);
  });
}

/** The text from the start of the line that holds this index. */
function lineFrom(text: string, index: number): string {
  return text.slice(text.lastIndexOf("\n", index) + 1);
}

function pairEntry({ cells, line }: CsvRow, file: string): Entry {
  const place = `${file}, line ${line}`;
  const [left = "", right = "", ...rest] = cells.filter((cell) => cell !== "");
  if (right === "" || rest.length > 0) {
    throw inputError(
      place,
      'expected a name and an address. With more columns, add a header that has "name" and "address".',
    );
  }
  return ADDRESS_LIKE.test(left)
    ? { name: right, address: left, place }
    : { name: left, address: right, place };
}
