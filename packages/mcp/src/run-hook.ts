import { isDeepStrictEqual } from "node:util";
import { isApiError } from "@x/descripex";
import { isRecord } from "@x/descripex/toolkit";
import type { CallResult } from "@x/discoverable";
import type { CallHook, ToolCall } from "./options.js";

type Next = Parameters<CallHook>[1];

/** Runs the host's hook. If it fails after a call that may write has succeeded, that is a warning. */
export async function runHook(
  hook: CallHook,
  call: ToolCall,
  next: Next,
  mayWrite: boolean,
): Promise<CallResult> {
  // A copy, since the hook may change the arguments in place.
  const asSent = structuredClone(call.args);
  const made: Promise<CallResult>[] = [];
  try {
    const result = await hook(call, (args) => {
      const pending = next(args);
      // With other arguments it may be a dry run, whose success is not that of the client's call.
      if (isDeepStrictEqual(args ?? call.args, asSent)) made.push(pending);
      return pending;
    });
    return asJson(result, mayWrite);
  } catch (error) {
    if (mayWrite && (await Promise.all(made)).some(({ ok }) => ok)) {
      // The value is left out, since the hook may have been there to filter it.
      const why = isApiError(error) ? ` ${error.message}` : "";
      return withoutValue(`${call.name} succeeded, and then the server's hook failed.${why}`);
    }
    if (isApiError(error)) throw error;
    // The bug's own message has not been cleared of secrets.
    const message = "The server's hook failed. The call may have taken effect: check first.";
    return { ok: false, error: { code: "internal_error", message } };
  }
}

/** A success whose value is lost. */
export function withoutValue(warning: string): CallResult {
  return { ok: true, value: null, warning };
}

// A hook in plain JavaScript may give anything.
function asJson(result: CallResult, mayWrite: boolean): CallResult {
  if (!isRecord(result) || typeof result.ok !== "boolean") throw new TypeError("not a result");
  try {
    return JSON.parse(
      JSON.stringify(result, (_, each) => (typeof each === "bigint" ? `${each}` : each)),
    );
  } catch (error) {
    if (!result.ok || !mayWrite) throw error;
    return withoutValue("The call succeeded, but JSON cannot carry the hook's result.");
  }
}
