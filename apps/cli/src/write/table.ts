import { safeText } from "../terminal/safe-text.js";

const GAP = "  ";
const LEAST_WRAP = 30;

/** Rows as aligned columns. The last column wraps between words to fit `width`. */
export function table(rows: readonly (readonly string[])[], width = Infinity): string {
  const safe = rows.map((row) => row.map(safeText));
  const widths = (safe[0] ?? [])
    .slice(0, -1)
    .map((_, i) => safe.reduce((most, row) => Math.max(most, row[i]?.length ?? 0), 0));
  const indent = alignedLine([...widths.map(() => ""), "."], widths).length - 2;
  const room = width - indent >= LEAST_WRAP ? width - indent : Infinity;
  return safe
    .map((row) => {
      const last = wrap(row.at(-1) ?? "", room).join(`\n${" ".repeat(indent)}`);
      return alignedLine([...row.slice(0, -1), last], widths);
    })
    .join("");
}

/** One line of cells, padded to `widths`. A longer cell pushes the rest along, and is never cut. */
export function alignedLine(cells: readonly string[], widths: readonly number[]): string {
  const padded = cells.map((cell, i) => cell.padEnd(widths[i] ?? 0));
  return `${padded.join(GAP).trimEnd()}\n`;
}

function wrap(text: string, room: number): string[] {
  if (text.length <= room) return [text];
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const last = lines.at(-1);
    if (last === undefined || last.length + 1 + word.length > room) lines.push(word);
    else lines[lines.length - 1] = `${last} ${word}`;
  }
  return lines;
}
