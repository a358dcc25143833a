import { type LogInput, type Transfer, tryParseLog } from "@x/onchain/transfer";
import { csvLogs } from "./csv-logs.js";
import { inputError } from "./input-error.js";
import { jsonLogs } from "./json-logs.js";

// A CSV file's title may start with a bracket too.
const JSON_START = /^\s*(\{|\[\s*[[\]{])/;

/** A file's text, or what was pasted. */
export interface Source {
  readonly name: string;
  readonly text: string;
}

/** What became of every log in some sources. */
export interface Reading {
  readonly logCount: number;
  readonly transfers: readonly Transfer[];
  readonly otherEvents: number;
  /** For each log that has a transfer's topic but breaks its standard: where it is, and why. */
  readonly undecodable: readonly string[];
}

/** Reads JSON or CSV. It throws at anything that is no log, so that no result is partial. */
export function readLogs(sources: readonly Source[]): Reading {
  const logs = sources.flatMap(({ name, text }) => {
    // What is copied from a chat or an issue often comes in a Markdown fence.
    const clean = text
      .replaceAll("\uFEFF", "")
      .replace(/\r\n?/g, "\n")
      .replace(/^```\w*$/gm, "");
    if (clean.trim() === "") throw inputError(name, "this is empty.");
    return JSON_START.test(clean) ? jsonLogs(clean, name) : csvLogs(clean, name);
  });
  const decoded: (Transfer | Transfer[])[] = [];
  const undecodable: string[] = [];
  for (const { log, place } of logs) {
    const result = tryParseLog(log as LogInput);
    if (result.ok) decoded.push(result.value);
    else if (result.error.code === "invalid_log") throw inputError(place, result.error.message);
    else if (result.error.code === "decode_error") {
      undecodable.push(`${place}: ${result.error.message}`);
    }
  }
  const otherEvents = logs.length - decoded.length - undecodable.length;
  return { logCount: logs.length, transfers: decoded.flat(), otherEvents, undecodable };
}
