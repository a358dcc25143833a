import Papa from "papaparse";
import { inputError, RECORD_LIMIT, tooLarge } from "../record.js";
import { isBlank, unpad } from "./dialect.js";

/** Takes a row that is not blank. Only the last line of a text may lack its line end. */
export type OnRow = (cells: readonly string[], line: number, isLineEnded: boolean) => void;

/** Takes CSV piece by piece, and passes on each row as soon as it is whole. */
export class RowSplitter {
  /** The start of a row that is not yet whole. */
  pending = "";

  constructor(
    private readonly name: string,
    private readonly delimiter: string,
    /** The line on which the next row starts. */
    public line: number,
    private readonly onRow: OnRow,
  ) {}

  write(text: string): void {
    const end = text.lastIndexOf("\n") + 1;
    if (end > 0) this.pending = this.readLines(this.pending + text.slice(0, end), false);
    this.pending += text.slice(end);
    if (this.pending.length > RECORD_LIMIT) throw tooLarge(this.place());
  }

  end(): void {
    this.readLines(this.pending, true);
  }

  /** Read whole lines, and give back the last row if a quoted cell in it is still open. */
  private readLines(lines: string, isLast: boolean): string {
    const text = unpad(lines, this.delimiter);
    let start = 0;
    Papa.parse<string[]>(text, {
      delimiter: this.delimiter,
      newline: "\n",
      step: ({ data, errors: [error], meta: { cursor } }) => {
        if (error?.code === "MissingQuotes" && !isLast) return;
        if (error !== undefined) {
          throw inputError(this.place(), "a quoted cell in this row is not closed properly.");
        }
        if (cursor - start > RECORD_LIMIT) throw tooLarge(this.place());
        if (!data.every(isBlank)) this.onRow(data, this.line, !isLast);
        for (; start < cursor; start = text.indexOf("\n", start) + 1 || cursor) this.line++;
      },
    });
    return text.slice(start);
  }

  private place(): string {
    return `${this.name}, line ${this.line}`;
  }
}
