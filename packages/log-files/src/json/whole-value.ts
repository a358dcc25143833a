import { contentsOf } from "./shapes.js";
import { DEPTH_LIMIT } from "./token-reader.js";

/** A value, and where it stands in a text. */
export interface WholeValue {
  readonly value: unknown;
  readonly start: number;
  readonly end: number;
}

const NEXT_AT_TOP = /[ \t\n]*\{/y;
const NEXT_IN_LIST = /[ \t\n]*,[ \t\n]*\{/y;

/**
 * The next value by `JSON.parse`, which is many times as fast as reading tokens. Where it ends is
 * a guess, which only the right one survives. `depth` brackets are open, and a value ends at `from`.
 */
export function nextWholeValue(text: string, from: number, depth: number): WholeValue | undefined {
  const next = depth === 0 ? NEXT_AT_TOP : NEXT_IN_LIST;
  next.lastIndex = from;
  if (!next.test(text)) return undefined;
  const start = next.lastIndex - 1;
  return flatLog(text, start, depth) ?? (depth === 0 ? restOfLine(text, start) : undefined);
}

// Most logs hold no other object, so they end at the first closing brace.
function flatLog(text: string, start: number, depth: number): WholeValue | undefined {
  const end = text.indexOf("}", start) + 1;
  const json = text.slice(start, end);
  if (end === 0 || json.includes("{", 1)) return undefined;
  let mostOpen = depth + 1;
  for (let at = json.indexOf("["); at >= 0; at = json.indexOf("[", at + 1)) mostOpen++;
  const value = mostOpen > DEPTH_LIMIT ? undefined : parse(json);
  return value === undefined || contentsOf(value) !== undefined ? undefined : { value, start, end };
}

// JSON Lines of receipts or replies.
function restOfLine(text: string, start: number): WholeValue | undefined {
  const end = text.indexOf("\n", start);
  const value = text[end - 1] === "}" ? parse(text.slice(start, end)) : undefined;
  return value === undefined ? undefined : { value, start, end };
}

function parse(json: string): Readonly<Record<string, unknown>> | undefined {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}
