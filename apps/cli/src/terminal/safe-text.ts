// Controls drive a terminal; format characters and separators hide, reorder or break text.
const UNSAFE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;

// A spreadsheet set to another separator starts a new cell at it, even inside our quotes.
const FORMULA = /(^|[;,])(?=[\s"]*[=+\-@＝＋－＠])/g;

/** A stranger's text on one line, with each character that does not print as `\uXXXX`. */
export function safeText(text: string): string {
  return text.replace(UNSAFE, (found) =>
    found
      .split("")
      .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)
      .join(""),
  );
}

/** {@link safeText} for each line. */
export function safeLines(text: string): string {
  return text.split("\n").map(safeText).join("\n");
}

/** JSON that is safe to print, and parses back unchanged. A `bigint` is a decimal string. */
export function safeJson(value: unknown, indent = 0): string {
  const replacer = (_key: string, item: unknown): unknown =>
    typeof item === "bigint" ? item.toString() : item;
  return safeLines(JSON.stringify(value, replacer, indent));
}

/** A CSV cell that a spreadsheet shows as text and never runs. */
export function safeCell(text: string): string {
  const cell = safeText(text).replace(FORMULA, "$1'");
  return /[",;]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}
