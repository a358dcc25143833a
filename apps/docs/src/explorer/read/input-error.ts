import { ApiError } from "@x/onchain/descripex";

/** What stands where a log should. It has not been checked yet. */
export interface Placed {
  readonly log: unknown;
  /** Such as `logs.csv, line 3`. */
  readonly place: string;
}

/** A fault in a user's text. It never quotes that text, in which a key may have been pasted. */
export function inputError(place: string, problem: string): ApiError {
  return new ApiError("invalid_input", `${place}: ${problem}`);
}
