import Papa from "papaparse";
import { inputError, type Placed } from "./input-error.js";

// A log's fields, with what exports call them: in lower case, without spaces or marks.
const FIELDS: Readonly<Record<string, RegExp>> = {
  address: /^(contract)?address$/,
  data: /^data$/,
  topics: /^topics$/,
  topic0: /^topic0$/,
  topic1: /^topic1$/,
  topic2: /^topic2$/,
  topic3: /^topic3$/,
  blockNumber: /^blocknumber$/,
  blockHash: /^blockhash$/,
  transactionHash: /^(transaction|tx)hash$/,
  logIndex: /^logindex$/,
  removed: /^removed$/,
};

interface Header {
  /** Counted from 0. */
  readonly line: number;
  readonly delimiter: string;
  readonly titles: readonly string[];
}

/** The logs in a CSV export, whose header may stand below a title. */
export function csvLogs(text: string, name: string): Placed[] {
  const lines = text.split("\n");
  const header = findHeader(lines, name);
  const columns = findColumns(header, name);
  const width = header.titles.findLastIndex(Boolean) + 1;
  const { data: rows, errors } = parse(lines.slice(header.line + 1).join("\n"), header.delimiter);
  let line = header.line + 2;

  return rows.flatMap((row, index) => {
    const place = `${name}, line ${line}`;
    line += row.join("").split("\n").length;
    if (errors[0]?.row === index) throw inputError(place, "a quoted cell is not closed properly.");
    const cells = row.map((cell) => cell.trim());
    const isHeaderAgain = columns.every(([, at]) => plain(cells[at] ?? "") === header.titles[at]);
    if (!cells.some(Boolean) || isHeaderAgain) return [];
    if (cells.length < width || cells.slice(header.titles.length).some(Boolean)) {
      const counts = `the header has ${width} cells, and this row ${cells.length}`;
      throw inputError(place, `${counts}. Is it cut short, or is a cell missing its quotes?`);
    }
    const log = Object.fromEntries(
      columns.map(([field, at]) => [field, cellValue(cells[at] ?? "")]),
    );
    // With no topics, a row of totals would pass for another event.
    if (!/^0x/i.test(log.address ?? "")) {
      throw inputError(
        place,
        "the address does not start with 0x. Remove the row if it is no log.",
      );
    }
    return [{ log, place }];
  });
}

function parse(text: string, delimiter: string): Papa.ParseResult<string[]> {
  // A space before an opening quote would hide it from the parser.
  const unpadded = text.replace(new RegExp(`(^|[${delimiter}]) +"`, "gm"), '$1"');
  return Papa.parse<string[]>(unpadded, { delimiter, newline: "\n" });
}

function plain(title: string): string {
  return title.toLowerCase().replace(/[^a-z0-9]/g, "");
}

function findHeader(lines: readonly string[], name: string): Header {
  for (const [line, text] of lines.slice(0, 100).entries()) {
    for (const delimiter of [",", ";", "\t", "|"]) {
      const titles = parse(text, delimiter).data[0]?.map(plain) ?? [];
      if (titles.length > 1 && titles.some((title) => /^topic[s0]$/.test(title))) {
        return { line, delimiter, titles };
      }
    }
  }
  throw inputError(
    name,
    "this is neither JSON nor CSV with a header. A header needs address, data, and either topics or topic0 to topic3.",
  );
}

function findColumns({ line, titles }: Header, name: string): [field: string, at: number][] {
  const place = `${name}, line ${line + 1}`;
  const topics = titles.includes("topics") ? [] : ["topic1", "topic2", "topic3"];
  return Object.entries(FIELDS).flatMap(([field, pattern]): [string, number][] => {
    const found = titles.flatMap((title, at) => (pattern.test(title) ? [at] : []));
    if (found.length > 1) throw inputError(place, `two columns could be ${field}. Remove one.`);
    if (found.length === 0 && ["address", "data", ...topics].includes(field)) {
      throw inputError(place, `the header has no ${field} column, which logs need.`);
    }
    return found.map((at) => [field, at]);
  });
}

// Undoes how databases and spreadsheets write an empty cell, bytes, and a whole number.
function cellValue(cell: string): string {
  if (/^(null|none|nan|n\/?a|\\n)$/i.test(cell)) return "";
  // It takes two marks: with one, 1.234 could be a fraction.
  if (/^\d{1,3}([,.'\s])\d{3}(\1\d{3})+$/.test(cell)) return cell.replace(/\D/g, "");
  return cell.replace(/\\+x/g, "0x").replace(/^(\d+)\.0$/, "$1");
}
