import { randomUUID } from "node:crypto";
import type { CallToolResult } from "@modelcontextprotocol/sdk/types.js";
import type { Json } from "@x/descripex";
import type { CallResult } from "@x/discoverable";

const MAX_KEPT_CHARACTERS = 2 ** 25;

interface Kept {
  readonly pages: readonly string[];
  readonly advice: string;
  readonly size: number;
}

/** Turns results into replies. It keeps long ones, so that to read on never repeats a call. */
export class Pages {
  readonly #pageSize: number;
  readonly #kept = new Map<string, Kept>();

  constructor(pageSize: number) {
    this.#pageSize = pageSize;
  }

  /** The result, or its first page. */
  reply(result: CallResult): CallToolResult {
    const text = JSON.stringify(result);
    const flags = result.ok ? {} : { isError: true };
    if (text.length <= this.#pageSize) return { content: [{ type: "text", text }], ...flags };
    const lists =
      result.ok && Array.isArray(result.value) && splitList(result.value, this.#pageSize);
    const advice = lists
      ? "Each page holds some whole items of the list."
      : "Join the pages to get the JSON: a value at the cut may be incomplete.";
    const id = randomUUID().slice(0, 8);
    this.#keep(id, { pages: lists || splitText(text, this.#pageSize), advice, size: text.length });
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
    const rest =
      number < kept.pages.length
        ? `For the next, call the tool "more" with {"cursor":"${id}-${number + 1}"}.`
        : "This is the last.";
    const notice = `Page ${number} of ${kept.pages.length} of a long result. ${kept.advice} ${rest}`;
    return { content: [text, notice].map((each) => ({ type: "text", text: each })) };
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
