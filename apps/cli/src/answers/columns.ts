import stringWidth from "string-width";
import { safeText } from "../terminal/safe-text.js";

/** The room that a table has. */
export interface Page {
  readonly width: number;
  /** No address may be shortened. */
  readonly isFull: boolean;
}

/** One row of a table, and the lines that stand beneath it. */
export interface Row {
  readonly cells: readonly string[];
  readonly below?: readonly string[];
}

const GAP = "  ";
const ADDRESS = /\b(0x[\da-fA-F]{6})[\da-fA-F]{28}([\da-fA-F]{6})\b/g;

/**
 * A table that fits the page. Addresses are shortened if they must be, and a row that is still too
 * wide is written down the page: an amount is never cut. A heading that ends in `>` aligns right.
 */
export function columns(page: Page, headings: readonly string[], rows: readonly Row[]): string {
  if (rows.length === 0) return "";
  const titles = headings.map((heading) => heading.replace(/>$/, ""));
  const whole = rows.map(({ cells }) => cells.map(safeText));
  const short = whole.map((cells) => cells.map((cell) => cell.replace(ADDRESS, "$1…$2")));
  const plain = page.isFull ? [whole] : [whole, short];
  const layouts = plain.flatMap((grid) => [withPointsAligned(headings, grid), grid]);
  const shown =
    layouts.find((grid) => fit(titles, grid, page.width).misfits.size === 0) ?? plain.at(-1) ?? [];
  const { widths, misfits } = fit(titles, shown, page.width);

  const across = (cells: readonly string[]): string => {
    const padded = cells.map((cell, index) => {
      const space = " ".repeat((widths[index] ?? 0) - stringWidth(cell));
      return headings[index]?.endsWith(">") ? space + cell : cell + space;
    });
    return `${padded.join(GAP).trimEnd()}\n`;
  };
  const body = shown.map((cells, index) => {
    const line = misfits.has(cells)
      ? fields(
          titles.map((title, column) => [title, whole[index]?.[column] ?? ""]),
          page.width,
          GAP,
        )
      : across(cells);
    return line + (rows[index]?.below ?? []).map((text) => wrapped(GAP, text, page.width)).join("");
  });
  return (misfits.size < rows.length ? across(titles) : "") + body.join("");
}

/** Labelled values, one beneath another. All labels but the first stand behind `indent`. */
export function fields(
  pairs: readonly (readonly [label: string, value: string])[],
  width: number,
  indent = "",
): string {
  const given = pairs.filter(([, value]) => value !== "");
  const room = indent.length + Math.max(...given.map(([label]) => label.length));
  return given
    .map(([label, value], index) => {
      const start = (index === 0 ? label : indent + label).padEnd(room);
      return wrapped(start + GAP, value, width);
    })
    .join("");
}

/** Text in lines that fit, with `start` before the first and as much space before the others. */
export function wrapped(start: string, text: string, width: number): string {
  const room = Math.max(width - start.length, 20);
  const lines = [""];
  for (const word of safeText(text).split(" ")) {
    const last = lines.pop() ?? "";
    const joined = last === "" ? word : `${last} ${word}`;
    if (stringWidth(joined) <= room) lines.push(joined);
    else lines.push(...(last === "" ? [] : [last]), ...pieces(word, room));
  }
  return `${start}${lines.join(`\n${" ".repeat(start.length)}`)}\n`;
}

/** Numbers with space after them, so that their points line up when they are aligned right. */
export function alignPoints(numbers: readonly string[]): string[] {
  const tail = (number: string): number => /\.\d+$/.exec(number)?.[0].length ?? 0;
  const longest = numbers.reduce((most, number) => Math.max(most, tail(number)), 0);
  return numbers.map((number) => number + " ".repeat(longest - tail(number)));
}

function withPointsAligned(headings: readonly string[], grid: readonly string[][]): string[][] {
  const aligned = headings.map((heading, column) => {
    const cells = grid.map((row) => row[column] ?? "");
    return heading.endsWith(">") ? alignPoints(cells) : cells;
  });
  return grid.map((_, row) => aligned.map((cells) => cells[row] ?? ""));
}

function pieces(word: string, room: number): string[] {
  const parts = [""];
  for (const character of word) {
    const last = parts.pop() ?? "";
    parts.push(...(stringWidth(last + character) <= room ? [last + character] : [last, character]));
  }
  return parts;
}

// The narrowest rows go in first, so that one monstrous amount does not push out the rest.
function fit(
  titles: readonly string[],
  rows: readonly (readonly string[])[],
  width: number,
): { widths: number[]; misfits: ReadonlySet<readonly string[]> } {
  const total = (sizes: readonly number[]): number =>
    sizes.reduce((sum, size) => sum + size + GAP.length, -GAP.length);
  const measured = rows.map((cells) => ({ cells, sizes: cells.map((cell) => stringWidth(cell)) }));
  let widths = titles.map((title) => title.length);
  const misfits = new Set<readonly string[]>();
  for (const { cells, sizes } of measured.sort((a, b) => total(a.sizes) - total(b.sizes))) {
    const wider = widths.map((each, index) => Math.max(each, sizes[index] ?? 0));
    if (total(wider) <= width) widths = wider;
    else misfits.add(cells);
  }
  return { widths, misfits };
}
