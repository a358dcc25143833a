import { inputError } from "../record.js";
import { pieces } from "../text/decode-text.js";
import { findTitles, HEADER_LINES, keyOf, type Titles } from "./dialect.js";
import { RowSplitter } from "./row-splitter.js";

/** A row of a CSV file. Its cells are unquoted and trimmed, and otherwise as they were typed. */
export interface CsvRow {
  readonly cells: readonly string[];
  /** The line on which it starts, counted from 1. */
  readonly line: number;
}

/** A CSV file with a header. A row may have fewer cells than the header. */
export interface CsvTable extends Titles {
  /** The header's line. */
  readonly line: number;
  readonly rows: readonly CsvRow[];
}

/** A table whose rows are read as they are asked for, and can be walked once. */
export interface OpenTable extends Omit<CsvTable, "rows"> {
  readonly rows: Iterable<CsvRow>;
}

// No header is this long, and trying each delimiter on such a line could fill the heap.
const LONGEST_HEADER = 2 ** 20;

/**
 * The table under the first line whose keys pass `isHeader`, or `undefined` if none of the first
 * 100 does. Titles above it, blank rows and repeats of the header are left out. A row with more
 * cells than the header is an error, unless `onLongRow` is there to hear of it: then it is kept.
 */
export function openTable(
  text: string,
  name: string,
  isHeader: (keys: readonly string[]) => boolean,
  onLongRow?: (line: number, problem: string) => void,
): OpenTable | undefined {
  const tidied = tidy(text);
  let start = 0;
  for (const [index, line] of tidied.split("\n", HEADER_LINES).entries()) {
    start += line.length + 1;
    const header = line.length > LONGEST_HEADER ? undefined : findTitles(line, isHeader);
    if (header === undefined) continue;
    const rows = rowsFrom(tidied.slice(start), name, header.delimiter, index + 2);
    return { ...header, line: index + 1, rows: rowsUnder(header, rows, name, onLongRow) };
  }
  return undefined;
}

/** {@link openTable}, with all of its rows read. */
export function readTable(...args: Parameters<typeof openTable>): CsvTable | undefined {
  const table = openTable(...args);
  return table && { ...table, rows: [...table.rows] };
}

/** Each row that is not blank, as it is asked for, of a file that has no header. */
export function openRows(text: string, name: string, delimiter: string): Iterable<CsvRow> {
  return rowsFrom(tidy(text), name, delimiter, 1);
}

/** {@link openRows}, all read. */
export function csvRows(text: string, name: string, delimiter: string): CsvRow[] {
  return [...openRows(text, name, delimiter)];
}

// Piece by piece, since a replacement holds all of its matches at once.
function tidy(text: string): string {
  let endedInReturn = false;
  return Array.from(pieces(text), (piece) => {
    const rest = endedInReturn && piece.startsWith("\n") ? piece.slice(1) : piece;
    endedInReturn = piece.endsWith("\r");
    return rest.split("\uFEFF").join("").split(/\r\n?/).join("\n");
  }).join("");
}

function* rowsUnder(
  { keys }: Titles,
  rows: Iterable<CsvRow>,
  name: string,
  onLongRow?: (line: number, problem: string) => void,
): Generator<CsvRow> {
  for (const row of rows) {
    const { cells, line } = row;
    if (keys.every((key, at) => keyOf(cells[at] ?? "") === key)) continue;
    if (cells.findLastIndex((cell) => cell !== "") >= keys.length) {
      const problem = `the row has ${cells.length} cells, the header ${keys.length}. Put quotes around a cell that holds the separator.`;
      if (onLongRow === undefined) throw inputError(`${name}, line ${line}`, problem);
      onLongRow(line, problem);
    }
    yield row;
  }
}

function* rowsFrom(
  text: string,
  name: string,
  delimiter: string,
  firstLine: number,
): Generator<CsvRow> {
  const rows: CsvRow[] = [];
  const splitter = new RowSplitter(name, delimiter, firstLine, (cells, line) => {
    rows.push({ cells: cells.map((cell) => cell.trim()), line });
  });
  for (const piece of pieces(text)) {
    splitter.write(piece);
    yield* rows.splice(0);
  }
  splitter.end();
  yield* rows;
}
