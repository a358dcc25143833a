import { inputError, type OnRecord, type RecordReader } from "../record.js";
import { cellValue, isDestroyed, isPlain } from "./cell.js";
import { isBlank, keyOf } from "./dialect.js";
import type { Column, Field, Header } from "./header.js";
import { RowSplitter } from "./row-splitter.js";

/** Reads the rows under a header. `firstLine` is the number of the first of them. */
export function csvReader(
  name: string,
  header: Header,
  firstLine: number,
  onRecord: OnRecord,
): RecordReader {
  const { delimiter, titles, keys, columns } = header;
  const column: Partial<Record<Field, Column>> = Object.fromEntries(
    columns.map((each) => [each.field, each]),
  );
  // Some tools leave out a row's last cells when they are empty, as later topics often are.
  const required = columns.filter(({ field }) => !/^topic[123]$/.test(field));
  const leastCells = Math.max(...required.map(({ index }) => index)) + 1;
  const fullCells = titles.findLastIndex((title) => title !== "") + 1;
  const rows = new RowSplitter(name, delimiter, firstLine, readRow);

  function place(line: number, fields: readonly string[] = []): string {
    const [found] = fields.flatMap((field) => columns.filter((each) => each.field === field));
    const cell = found === undefined ? "" : `, column ${found.index + 1} (${titles[found.index]})`;
    return `${name}, line ${line}${cell}`;
  }

  function isHeaderAgain(cells: readonly string[]): boolean {
    return columns.every(({ index }) => {
      const cell = cells[index] ?? "";
      return !isPlain(cell) && keyOf(cell) === keys[index];
    });
  }

  function checkLength(cells: readonly string[], line: number, isLineEnded: boolean): void {
    const isShort = cells.length < (isLineEnded ? leastCells : fullCells);
    if (!isShort && cells.slice(titles.length).every(isBlank)) return;
    const advice = isShort
      ? "Remove it if it is no log, or export again if it was cut short."
      : "Put quotes around a cell that holds the separator.";
    const count = `${cells.length} ${cells.length === 1 ? "cell" : "cells"}`;
    throw inputError(place(line), `the row has ${count}, the header ${titles.length}. ${advice}`);
  }

  function read(cells: readonly string[], line: number, at?: Column): string | undefined {
    if (at === undefined) return undefined;
    const cell = cells[at.index]?.trim() ?? "";
    if (isPlain(cell)) return cell;
    if (!isDestroyed(cell)) return cellValue(cell);
    throw inputError(
      place(line, [at.field]),
      `a spreadsheet has rounded this cell to ${cell.slice(0, 40)}. Export the logs again, and open the column as text.`,
      "destroyed_cell",
    );
  }

  function readRow(cells: readonly string[], line: number, isLineEnded: boolean): void {
    if (isHeaderAgain(cells)) return;
    if (cells.length !== titles.length) checkLength(cells, line, isLineEnded);
    // Written out, since an object that is filled key by key costs as much as splitting the row.
    const log: Record<Field, string | undefined> = {
      address: read(cells, line, column.address),
      data: read(cells, line, column.data),
      topics: read(cells, line, column.topics),
      topic0: read(cells, line, column.topic0),
      topic1: read(cells, line, column.topic1),
      topic2: read(cells, line, column.topic2),
      topic3: read(cells, line, column.topic3),
      blockNumber: read(cells, line, column.blockNumber),
      blockHash: read(cells, line, column.blockHash),
      blockTimestamp: read(cells, line, column.blockTimestamp),
      transactionHash: read(cells, line, column.transactionHash),
      logIndex: read(cells, line, column.logIndex),
      removed: read(cells, line, column.removed),
    };
    onRecord({ log, place: (fields) => place(line, fields) });
  }

  return {
    write: (text) => rows.write(text),
    end: () => rows.end(),
    seam: () =>
      rows.pending === "" ? { lead: header.text, line: rows.line, logsOnLine: 0 } : undefined,
    skip({ lines }) {
      rows.line += lines;
    },
    guessSeam: (text) => text.lastIndexOf("\n") + 1,
  };
}
