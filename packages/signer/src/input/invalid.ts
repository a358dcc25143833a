import { ApiError } from "@x/descripex";

// No message in this package repeats a caller's value: any of them may be a misplaced key.

/** The error for an option, or a field of a transaction, that is present but wrong. */
export function invalid(name: string, problem: string): ApiError<"invalid_option"> {
  return new ApiError("invalid_option", `${name} ${problem}`, { details: { option: name } });
}

/** The error for an option, or a field of a transaction, that is absent. */
export function missing(name: string, advice: string): ApiError<"missing_option"> {
  return new ApiError("missing_option", `${name} is missing. ${advice}`, {
    details: { option: name },
  });
}

/** What kind of value it is, for a message that may not show the value. */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (value instanceof Promise) return "a promise";
  if (value instanceof Uint8Array) return `${value.length} bytes`;
  if (Array.isArray(value)) return "an array";
  return typeof value === "object" ? "an object" : `a ${typeof value}`;
}
