import { inputError } from "@x/log-files/text";
import { isRecord } from "@x/onchain/toolkit";
import { checkCapacity } from "../read/capacity.js";
import { parseJson } from "../read/parse-json.js";
import { countOf } from "../read/read-text.js";
import type { Entry } from "./entry.js";

const STRING = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`;
const PAIR = new RegExp(String.raw`(${STRING})\s*:\s*(${STRING})?|${STRING}|\n`, "g");

/** The names in a JSON object, or the symbols in a Token List (tokenlists.org). */
export function jsonEntries(text: string, file: string): Entry[] {
  const value = parseJson(text, file);
  if (!isRecord(value)) {
    throw inputError(file, 'expected addresses by name, as in { "Bob": "0x…" }, or a Token List.');
  }
  return Array.isArray(value.tokens) ? listEntries(value.tokens, file) : objectEntries(text, file);
}

// From the text, since JSON.parse keeps only the last address of a name that stands twice.
function objectEntries(text: string, file: string): Entry[] {
  const entries: Entry[] = [];
  let line = 1;
  for (const [found, name, address = "null"] of text.matchAll(PAIR)) {
    if (name !== undefined) {
      const place = `${file}, line ${line}`;
      entries.push({ name: JSON.parse(name), address: JSON.parse(address), place });
      checkCapacity(file, entries.length, "names");
    }
    line += countOf("\n", found);
  }
  return entries;
}

function listEntries(tokens: readonly unknown[], file: string): Entry[] {
  checkCapacity(file, tokens.length, "names");
  return tokens.map((token, index) => {
    const place = `${file}, tokens[${index}]`;
    const { symbol, address, chainId } = isRecord(token) ? token : ({} as Record<string, unknown>);
    if (typeof symbol !== "string" || typeof address !== "string" || !/^\d+$/.test(`${chainId}`)) {
      throw inputError(
        place,
        'a Token List\'s token needs a "chainId", an "address" and a "symbol".',
      );
    }
    // The format allows any letter case, so that is no checksum.
    return {
      name: symbol,
      address: address.toLowerCase(),
      place,
      chainId: Number(chainId),
      isListed: true,
    };
  });
}
