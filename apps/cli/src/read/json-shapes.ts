import { ApiError } from "@x/onchain/descripex";
import { isRecord } from "@x/onchain/toolkit";
import { inputError } from "./record.js";

/** The keys under which replies, receipts and explorers' pages hold their logs. */
export const CONTAINERS: readonly string[] = ["result", "logs", "receipts", "items"];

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
      const key = CONTAINERS.find((each) => typeof item[each] === "object" && item[each] !== null);
      if (key === undefined) take(item);
      else waiting.push(item[key]);
    } else take(item);
  }
}

function refuseFailedReply(reply: Readonly<Record<string, unknown>>, place: () => string): void {
  const { error, result, status, message } = reply;
  if (error) {
    throw failedReply(place(), isRecord(error) && error.message ? error.message : error);
  }
  // Explorers give status "0" both to a failure and to a search that found nothing.
  if (String(status) === "0" && typeof message === "string") {
    const isEmpty = Array.isArray(result) && /^no \w+ found/i.test(message);
    if (!isEmpty) throw failedReply(place(), typeof result === "string" ? result : message);
  }
  if (result === null) {
    throw inputError(place(), "the reply's result is null: the node did not have it. Ask again.");
  }
}

function failedReply(place: string, words: unknown): ApiError {
  const text = typeof words === "string" ? words : JSON.stringify(words);
  return new ApiError("rpc_error", `${place}: the reply holds an error: ${text.slice(0, 500)}`);
}
