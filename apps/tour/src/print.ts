import { styleText } from "node:util";

/** Starts a step of the tour. */
export function heading(text: string): void {
  console.log(
    `\n${process.stdout.isTTY && !process.env.NO_COLOR ? styleText("bold", text) : text}\n`,
  );
}

/** Prints rows in aligned columns. A long last cell is cut, so that a row stays on one line. */
export function table(rows: readonly (readonly string[])[]): void {
  const width = (column: number): number =>
    Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const room = Math.max(80, process.stdout.columns || 110);
  for (const row of rows) {
    const line = `  ${row.map((cell, column) => cell.padEnd(width(column))).join("  ")}`.trimEnd();
    console.log(line.length > room ? `${line.slice(0, room - 1)}…` : line);
  }
}
