import { isRecord } from "@x/descripex/toolkit";
import type { Fault } from "./fault.js";
import { refusal } from "./refusal.js";

/** A `Retry-After` header, which is seconds or a date, in milliseconds. */
export function readRetryAfter(header: unknown): number | undefined {
  if (typeof header !== "string" || header.trim() === "") return undefined;
  const wait = Number.isNaN(Number(header))
    ? Date.parse(header) - Date.now()
    : Number(header) * 1000;
  return Number.isFinite(wait) ? Math.max(0, wait) : undefined;
}

/** The fault for an HTTP reply that is a failure, with the JSON-RPC error in its body if any. */
export function httpFault(status: number, body: string, retryAfter: unknown): Fault {
  const reply = parseJson(body);
  const isPlainText = reply === undefined && /^(?:(?!<[a-z!?/]).){1,500}$/is.test(body.trim());
  const error = isRecord(reply) ? (reply.error ?? reply.message) : isPlainText ? body : undefined;
  return refusal(error ?? undefined, status, readRetryAfter(retryAfter));
}

/** The value of some JSON, or `undefined` for other text. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
