/** Puts `text` in the place of the characters from `start` up to `end`. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Applies edits that do not overlap. */
export function applyEdits(source: string, edits: readonly Edit[]): string {
  let result = "";
  let done = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
    result += source.slice(done, start) + text;
    done = end;
  }
  return result + source.slice(done);
}

/** A source map's `mappings` after edits that add lines, so that "go to definition" still lands. */
export function shiftMappings(mappings: string, source: string, edits: readonly Edit[]): string {
  const lines = mappings.split(";");
  const breaks = (text: string): number => text.split("\n").length - 1;
  for (const { start, end, text } of edits.toSorted((a, b) => b.start - a.start)) {
    const added = Math.max(0, breaks(text) - breaks(source.slice(start, end)));
    lines.splice(breaks(source.slice(0, start)), 0, ...Array.from({ length: added }, () => ""));
  }
  return lines.join(";");
}
