import { ApiError } from "@x/descripex";
import { isRecord } from "@x/descripex/toolkit";
import { inputError } from "../record.js";

/** The keys under which replies, receipts and the pages of explorers and Dune hold their logs. */
export const CONTAINERS: readonly string[] = ["result", "logs", "receipts", "items", "rows"];

/** Pass on each log in a JSON value: a log, a receipt, a reply, or a list of any of them. */
export function eachLog(value: unknown, place: () => string, take: (log: unknown) => void): void {
  // A stack rather than recursion, since the file decides how deep it goes.
  const waiting = [value];
  while (waiting.length > 0) {
    const item = waiting.pop();
    if (Array.isArray(item)) {
      for (let i = item.length - 1; i >= 0; i--) waiting.push(item[i]);
    } else if (isRecord(item)) {
      refuseFailedReply(item, place);
      const contents = contentsOf(item);
      if (contents === undefined) take(item);
      else waiting.push(contents);
    } else take(item);
  }
}

/** What an object holds under {@link CONTAINERS}. A log has none. */
export function contentsOf(item: Readonly<Record<string, unknown>>): unknown {
  // By name, since five look-ups by key cost a tenth as much as parsing the log.
  const { result, logs, receipts, items, rows } = item;
  // Some nodes write null for an empty list. Only an empty bloom shows that no log is lost.
  if (logs === null && item.logsBloom === `0x${"0".repeat(512)}`) return [];
  const first = [result, logs, receipts, items, rows].find(
    (each) => typeof each === "object" && each,
  );
  if (first === undefined) return undefined;
  // Every such list counts, as it does when a long value is read token by token.
  return Object.entries(item).flatMap(([key, each]) =>
    CONTAINERS.includes(key) && (each === first || Array.isArray(each)) ? [each] : [],
  );
}

function refuseFailedReply(reply: Readonly<Record<string, unknown>>, place: () => string): void {
  const { error, result, status, message, state, _streamStatus } = reply;
  if (error) {
    throw failedReply(place(), isRecord(error) && error.message ? error.message : error);
  }
  // Explorers give status "0" both to a failure and to a search that found nothing.
  if (typeof message === "string" && String(status) === "0") {
    const isEmpty = Array.isArray(result) && /^no \w+ found/i.test(message);
    if (!isEmpty) throw failedReply(place(), typeof result === "string" ? result : message);
  }
  // Nethermind and Dune say beside a result, not in an error, that they stopped short of its end.
  if (_streamStatus !== undefined && _streamStatus !== "complete") {
    throw partialReply(place(), "_streamStatus", _streamStatus);
  }
  if (typeof state === "string" && /^QUERY_STATE_(?!COMPLETED$)/.test(state)) {
    throw partialReply(place(), "state", state);
  }
  if (result === null) {
    throw inputError(place(), "the reply's result is null: the node did not have it. Ask again.");
  }
}

function partialReply(place: string, key: string, value: unknown): ApiError {
  return new ApiError(
    "rpc_error",
    `${place}: the reply is not whole: its ${key} is ${JSON.stringify(value).slice(0, 50)}. Ask again, for fewer blocks at a time.`,
    { reason: "partial_reply" },
  );
}

function failedReply(place: string, words: unknown): ApiError {
  const text = typeof words === "string" ? words : JSON.stringify(words);
  return new ApiError("rpc_error", `${place}: the reply holds an error: ${text.slice(0, 500)}`);
}
