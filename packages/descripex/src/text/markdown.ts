// TypeDoc takes a backslash off some escapes before Markdown sees them, so two more are entities.
const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  "`": "&#96;",
  "\\": "&#92;",
};

/** Text as one line of Markdown that shows just that text, in a table or a doc comment too. */
export function prose(text: string): string {
  return (
    text
      .trim()
      .replace(/\s+/g, " ")
      .replace(/[&<>`\\*_{}[\]|~@]/g, (mark) => ENTITIES[mark] ?? `\\${mark}`)
      // A star and a slash would end a doc comment.
      .replaceAll("*/", "*\\/")
      // At the start of a line, these would open a heading or a list.
      .replace(/^[#+=-]/, "\\$&")
      .replace(/^(\d+)([.)])/, "$1\\$2")
  );
}

/** A name or value as a code span, or as prose where a span could not hold it safely. */
export function code(text: string): string {
  return /^$|[`|@\n\r]|\*\//.test(text) ? prose(text) : `\`${text}\``;
}

/** A fenced block, with a fence longer than any run of backticks inside it. */
export function fenced(info: string, body: string): string {
  const longest = (body.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}${info}\n${body}\n${fence}`;
}

/** A table of cells that are Markdown already. */
export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  return [header, header.map(() => "---"), ...rows]
    .map((row) => `| ${row.join(" | ")} |`)
    .join("\n");
}
