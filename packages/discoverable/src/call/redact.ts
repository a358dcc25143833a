import type { Json } from "@x/descripex";
import { isRecord, toJson } from "@x/descripex/toolkit";

// A shorter piece, such as the "v3" of a URL or a header's "1", also occurs in honest results.
const SHORTEST_PIECE = 8;

/** `value` with `[secret]` wherever it repeats a secret, or a telling piece of one. */
export function redact(value: Json, secrets: Readonly<Record<string, unknown>>): Json {
  const wholes = Object.values(secrets).filter((each) => typeof each === "string" && each !== "");
  const pieces = Object.values(secrets)
    .flatMap((secret) => textsIn(secret, 0))
    .flatMap(piecesOf)
    .filter((piece) => piece.length >= SHORTEST_PIECE);
  const sources = [...new Set([...(wholes as string[]), ...pieces])]
    .sort((a, b) => b.length - a.length)
    .map((text) => {
      const source = text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
      // Digits inside a longer number are part of an amount.
      if (/^\d+$/.test(text)) return `(?<!\\d)${source}(?!\\d)`;
      return text.length < SHORTEST_PIECE ? `(?<!\\w)${source}(?!\\w)` : source;
    });
  return sources.length === 0 ? value : replace(value, new RegExp(sources.join("|"), "gi"));
}

function replace(value: Json, pattern: RegExp): Json {
  if (typeof value === "string") return value.replace(pattern, "[secret]");
  if (Array.isArray(value)) return value.map((item) => replace(item, pattern));
  if (!isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, each]) => [
      replace(key, pattern),
      replace(each as Json, pattern),
    ]),
  );
}

function textsIn(secret: unknown, depth: number): string[] {
  if (typeof secret === "string") return [secret];
  if (typeof secret === "bigint" || secret instanceof URL) return [String(secret)];
  if (secret instanceof Uint8Array) {
    return [toJson(secret, () => new TypeError("not bytes")) as string, secret.join(",")];
  }
  if (typeof secret !== "object" || secret === null || depth > 2) return [];
  return Object.values(secret).flatMap((each) => textsIn(each, depth + 1));
}

function piecesOf(text: string): string[] {
  const trimmed = text.trim();
  // Bare hex, and the token of "Bearer token".
  const pieces = [trimmed, trimmed.replace(/^0x/i, ""), trimmed.replace(/^\S+\s+/, "")];
  if (!URL.canParse(trimmed)) return pieces;
  const { href, username, password, pathname, search, searchParams } = new URL(trimmed);
  const parts = [username, password, pathname, search, ...searchParams.values()];
  // Short segments are words such as "mainnet" or "transfers", and keys are long.
  const segments = pathname
    .split("/")
    .filter((segment) => segment.length >= 16 || /\d/.test(segment));
  return [...pieces, href, ...parts, ...segments];
}
