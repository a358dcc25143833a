import Papa from "papaparse";

/** What may stand between the cells of a row, in the order in which they are tried. */
export const DELIMITERS: readonly string[] = [",", ";", "\t", "|"];

/** How far down a header may stand, below titles and notes. */
export const HEADER_LINES = 100;

/** A line, read as a header. */
export interface Titles {
  readonly delimiter: string;
  /** As they were typed. */
  readonly titles: readonly string[];
  /** The same in lower case, with letters and digits only. */
  readonly keys: readonly string[];
}

/** A line's titles, by the first delimiter that gives keys which pass the test. */
export function findTitles(
  line: string,
  isHeader: (keys: readonly string[]) => boolean,
): Titles | undefined {
  for (const delimiter of DELIMITERS) {
    const cells = Papa.parse<string[]>(unpad(line, delimiter), { delimiter }).data[0] ?? [];
    const keys = cells.map(keyOf);
    if (isHeader(keys)) return { delimiter, titles: cells.map((cell) => cell.trim()), keys };
  }
  return undefined;
}

/** A title in lower case, without spaces or marks. */
export function keyOf(title: string): string {
  return title.toLowerCase().replace(/[^a-z0-9]/g, "");
}

/** Without spaces between a delimiter and a quote, which would hide the quote from the parser. */
export function unpad(text: string, delimiter: string): string {
  if (!text.includes(' "')) return text;
  return text.replace(new RegExp(`(^|[${delimiter}]) +"`, "gm"), '$1"');
}

/** Whether a cell holds nothing but white space. */
export function isBlank(cell: string): boolean {
  return cell.trim() === "";
}
