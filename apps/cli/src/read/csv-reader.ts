import Papa from "papaparse";
import { cellValue, isDestroyed } from "./csv-cell.js";
import { type Header, unpad } from "./csv-header.js";
import { inputError, type OnRecord, RECORD_LIMIT, type RecordReader, tooLarge } from "./record.js";

/** Reads the rows under a header. `line` is the number of the first of them. */
export function csvReader(
  name: string,
  header: Header,
  line: number,
  onRecord: OnRecord,
): RecordReader {
  const { delimiter, titles, columns } = header;
  // Some tools leave out a row's last cells when they are empty, as later topics often are.
  const required = columns.filter(({ field }) => !/^topic[123]$/.test(field));
  const leastCells = Math.max(...required.map(({ index }) => index)) + 1;
  const fullCells = titles.findLastIndex((title) => title !== "") + 1;
  let pending = "";

  function place(fields: readonly string[] = []): string {
    const [column] = fields.flatMap((field) => columns.filter((each) => each.field === field));
    const cell = column === undefined ? "" : `, column ${column.index + 1} (${column.title})`;
    return `${name}, line ${line}${cell}`;
  }

  function readRow(cells: readonly string[], isLineEnded: boolean): void {
    if (cells.every(isBlank)) return;
    if (columns.every(({ index, title }) => cells[index]?.trim() === title)) return;
    const isShort = cells.length < (isLineEnded ? leastCells : fullCells);
    if (isShort || !cells.slice(titles.length).every(isBlank)) {
      const advice = isShort
        ? "Remove it if it is no log, or export again if it was cut short."
        : "Put quotes around a cell that holds the separator.";
      const count = `${cells.length} ${cells.length === 1 ? "cell" : "cells"}`;
      throw inputError(place(), `the row has ${count}, the header ${titles.length}. ${advice}`);
    }
    const log: Record<string, string> = {};
    for (const { field, index } of columns) {
      const cell = cells[index]?.trim() ?? "";
      if (isDestroyed(cell)) {
        throw inputError(
          place([field]),
          `a spreadsheet has rounded this cell to ${cell.slice(0, 40)}. Export the logs again, and open the column as text.`,
          "destroyed_cell",
        );
      }
      log[field] = cellValue(cell);
    }
    onRecord({ log, place });
  }

  /** Read whole lines, and give back the last row if a quoted cell in it is still open. */
  function readLines(lines: string, isLast: boolean): string {
    // The parser drops a leading mark, which would shift its positions against ours.
    const text = unpad(lines, delimiter).replaceAll("\uFEFF", "");
    let start = 0;
    Papa.parse<string[]>(text, {
      delimiter,
      newline: "\n",
      step({ data, errors: [error], meta: { cursor } }) {
        if (error?.code === "MissingQuotes" && !isLast) return;
        if (error !== undefined) {
          throw inputError(place(), "a quoted cell in this row is not closed properly.");
        }
        if (cursor - start > RECORD_LIMIT) throw tooLarge(place());
        readRow(data, !isLast);
        for (; start < cursor; start = text.indexOf("\n", start) + 1 || cursor) line++;
      },
    });
    return text.slice(start);
  }

  return {
    write(text) {
      const end = text.lastIndexOf("\n") + 1;
      if (end > 0) pending = readLines(pending + text.slice(0, end), false);
      pending += text.slice(end);
      if (pending.length > RECORD_LIMIT) throw tooLarge(place());
    },
    end() {
      readLines(pending, true);
    },
  };
}

function isBlank(cell: string): boolean {
  return cell.trim() === "";
}
