import { ApiError } from "@x/descripex";

/** The largest amount or token id that a contract can hold. */
export const MAX_UINT256 = 2n ** 256n - 1n;

/** The error for an amount. Its message never repeats the text, which may be a misplaced secret. */
export function invalidAmount(reason: string, message: string): ApiError<"invalid_amount"> {
  return new ApiError("invalid_amount", message, { reason });
}
