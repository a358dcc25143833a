import { type Address, type Hex, hexToBytes, type Transport } from "@x/evm";
import { callEach } from "../calls/call-many.js";
import { askOnce } from "./ask-once.js";
import { readWord, SELECTORS } from "./words.js";

/** What a token says of how to show it. */
export interface TokenLabels {
  /** Safe to show. */
  readonly symbol: string | null;
  /** Cut at 64 characters, and otherwise as the contract gave it: not safe to show. */
  readonly rawSymbol: string | null;
  readonly decimals: number | null;
}

const LONGEST_TEXT = 64;
const LONGEST_SYMBOL = 32;
// Controls drive a terminal; the rest hide, reorder or break text, or pile up on one letter.
const UNSAFE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]|(?<=\p{M}{3})\p{M}+/gu;

/** A stranger's text on one line, cut, with U+FFFD for each character that does not print. */
export function safeLabel(text: string, longest = LONGEST_TEXT): string {
  return cut(text, longest).replace(UNSAFE, "\uFFFD");
}

/** The text in a reply, which is a `string`, or in early tokens a `bytes32`. It is cut, but not safe. */
export function readText(reply: Hex | null | undefined): string | null {
  const digits = reply == null ? null : reply.length === 66 ? reply.slice(2) : stringDigits(reply);
  if (digits === null) return null;
  // No character has more than four bytes, so this is enough to see that there are too many.
  const bytes = hexToBytes(`0x${digits.slice(0, (LONGEST_TEXT + 1) * 8)}`);
  const goesOn = /[^0]/.test(digits.slice(bytes.length * 2));
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(
    goesOn ? bytes : bytes.subarray(0, bytes.findLastIndex(Boolean) + 1),
  );
  return cut(text, LONGEST_TEXT) || null;
}

/** The labels in the replies to `symbol()` and `decimals()`. */
export function readLabels(replies: { symbol: Hex | null; decimals: Hex | null }): TokenLabels {
  const rawSymbol = readText(replies.symbol);
  const decimals = readWord(replies.decimals);
  return {
    symbol: rawSymbol === null ? null : safeLabel(rawSymbol, LONGEST_SYMBOL),
    rawSymbol,
    decimals: decimals !== null && decimals <= 255n ? Number(decimals) : null,
  };
}

/** Gives tokens' labels at the latest block. It asks about each token once. */
export function tokenLabelsReader(
  transport: Transport,
): (tokens: Iterable<Address>) => Promise<ReadonlyMap<Address, TokenLabels>> {
  const questions = { symbol: { data: SELECTORS.symbol }, decimals: { data: SELECTORS.decimals } };
  return askOnce(async (tokens) =>
    (await callEach(transport, tokens, questions, "latest")).map(readLabels),
  ).get;
}

// A contract chooses these bytes, so neither the offset nor the length is trusted.
function stringDigits(reply: Hex): string | null {
  const wordAt = (at: number): number => Number(readWord(`0x${reply.slice(at, at + 64)}`) ?? NaN);
  const start = 2 + wordAt(2) * 2 + 64;
  const end = start + wordAt(start - 64) * 2;
  return end <= reply.length ? reply.slice(start, end) : null;
}

function cut(text: string, longest: number): string {
  const characters = [...text.slice(0, longest * 2 + 2)];
  return characters.length > longest ? `${characters.slice(0, longest).join("")}…` : text;
}
