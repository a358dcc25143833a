import { inputError } from "../record.js";
import { findTitles, HEADER_LINES, isBlank, keyOf, type Titles } from "./dialect.js";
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

/**
 * The table under the first line whose keys pass `isHeader`, or `undefined` if none of the first
 * 100 does. Titles above it, blank rows and repeats of the header are left out. A row with more
 * cells than the header is an error, unless `onLongRow` is there to hear of it: then it is kept.
 */
export function readTable(
  text: string,
  name: string,
  isHeader: (keys: readonly string[]) => boolean,
  onLongRow?: (line: number, problem: string) => void,
): CsvTable | undefined {
  const lines = tidy(text).split("\n");
  for (const [index, line] of lines.slice(0, HEADER_LINES).entries()) {
    const header = findTitles(line, isHeader);
    if (header === undefined) continue;
    const { keys, delimiter } = header;
    const rows = rowsFrom(lines.slice(index + 1).join("\n"), name, delimiter, index + 2).filter(
      ({ cells }) => !keys.every((key, at) => keyOf(cells[at] ?? "") === key),
    );
    for (const row of rows.filter(({ cells }) => !cells.slice(keys.length).every(isBlank))) {
      const problem = `the row has ${row.cells.length} cells, the header ${keys.length}. Put quotes around a cell that holds the separator.`;
      if (onLongRow === undefined) throw inputError(`${name}, line ${row.line}`, problem);
      onLongRow(row.line, problem);
    }
    return { ...header, line: index + 1, rows };
  }
  return undefined;
}

/** Every row that is not blank, for a file that has no header. */
export function csvRows(text: string, name: string, delimiter: string): CsvRow[] {
  return rowsFrom(tidy(text), name, delimiter, 1);
}

function tidy(text: string): string {
  return text.replaceAll("\uFEFF", "").replace(/\r\n?/g, "\n");
}

function rowsFrom(text: string, name: string, delimiter: string, firstLine: number): CsvRow[] {
  const rows: CsvRow[] = [];
  const splitter = new RowSplitter(name, delimiter, firstLine, (cells, line) => {
    rows.push({ cells: cells.map((cell) => cell.trim()), line });
  });
  splitter.write(text);
  splitter.end();
  return rows;
}
