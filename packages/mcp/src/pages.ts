import { randomUUID } from "node:crypto";
import type { CallToolResult } from "@modelcontextprotocol/server";
import type { Json } from "@x/descripex";
import type { CallResult } from "@x/discoverable";

const MAX_KEPT_CHARACTERS = 2 ** 25;
// Clients read structured content by recursion, and fail on what is nested too deep for them.
const MAX_STRUCTURED_DEPTH = 100;

interface Kept {
  readonly ok: boolean;
  readonly pages: readonly string[];
  /** Whether each page is a result of its own, with some items of a list. */
  readonly isList: boolean;
  readonly size: number;
}

/** Turns results into replies. It keeps long ones, so that to read on never repeats a call. */
export class Pages {
  readonly #pageSize: number;
  readonly #kept = new Map<string, Kept>();

  constructor(pageSize: number) {
    this.#pageSize = pageSize;
  }

  /** The result, or its first page. One that does not `fit` its tool's schema is given as text. */
  reply(result: CallResult, fits?: (result: CallResult) => boolean): CallToolResult {
    const text = JSON.stringify(result);
    const { ok } = result;
    const flags = ok ? {} : { isError: true };
    const isShallow = isWithin(MAX_STRUCTURED_DEPTH, result);
    if (text.length <= this.#pageSize) {
      const structuredContent =
        isShallow && fits?.(result) !== false
          ? result
          : { ok, page: { number: 1, count: 1, text } };
      return { content: [{ type: "text", text }], structuredContent, ...flags };
    }
    const lists =
      ok && isShallow && Array.isArray(result.value) && splitList(result.value, this.#pageSize);
    const pages = lists || splitText(text, this.#pageSize);
    const id = randomUUID().slice(0, 8);
    this.#keep(id, { ok, pages, isList: lists !== false, size: text.length });
    return { ...this.next(`${id}-1`), ...flags };
  }

  /** The page that a cursor names. */
  next(cursor: string): CallToolResult {
    const [id = "", place] = cursor.split("-");
    const number = Number(place);
    const kept = this.#kept.get(id);
    const text = kept?.pages[number - 1];
    if (kept === undefined || text === undefined) {
      const message = "That cursor is mistyped, or its result is no longer kept.";
      return this.reply({ ok: false, error: { code: "unknown_cursor", message } });
    }
    const count = kept.pages.length;
    const following = number < count ? { cursor: `${id}-${number + 1}` } : undefined;
    const advice = kept.isList
      ? "Each page holds some whole items of the list."
      : "Join the pages to get the JSON: a value at the cut may be incomplete.";
    const rest = following
      ? `For the next, call the tool "more" with ${JSON.stringify(following)}.`
      : "This is the last.";
    const notice = `Page ${number} of ${count} of a long result. ${advice} ${rest}`;
    // A part is never under `value`, where a program would take it for the whole.
    const part = kept.isList ? { items: JSON.parse(text).value } : { text };
    return {
      content: [text, notice].map((each) => ({ type: "text", text: each })),
      structuredContent: { ok: kept.ok, page: { number, count, ...following, notice, ...part } },
    };
  }

  #keep(id: string, result: Kept): void {
    let total = [...this.#kept.values()].reduce((sum, each) => sum + each.size, result.size);
    for (const [oldest, { size }] of this.#kept) {
      if (total <= MAX_KEPT_CHARACTERS) break;
      this.#kept.delete(oldest);
      total -= size;
    }
    this.#kept.set(id, result);
  }
}

function isWithin(depth: number, value: unknown): boolean {
  if (typeof value !== "object" || value === null) return true;
  return depth > 0 && Object.values(value).every((member) => isWithin(depth - 1, member));
}

/** Pages that are each valid JSON, or `false` if one item alone is too long. */
function splitList(items: readonly Json[], pageSize: number): string[] | false {
  const page = (texts: readonly string[]): string => `{"ok":true,"value":[${texts.join(",")}]}`;
  const room = pageSize - page([]).length;
  const groups: string[][] = [];
  let left = 0;
  for (const text of items.map((item) => JSON.stringify(item))) {
    if (text.length > room) return false;
    if (text.length > left) {
      groups.push([]);
      left = room;
    }
    groups.at(-1)?.push(text);
    left -= text.length + 1;
  }
  return groups.map(page);
}

function splitText(text: string, pageSize: number): string[] {
  const pages: string[] = [];
  for (let start = 0; start < text.length; ) {
    // Half of a surrogate pair is not valid text, and some clients refuse it.
    const page = text.slice(start, start + pageSize).replace(/[\uD800-\uDBFF]$/, "");
    pages.push(page);
    start += page.length;
  }
  return pages;
}
