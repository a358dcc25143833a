import { ApiError } from "@x/descripex";
import { checkOptions, invalidOption } from "@x/descripex/toolkit";

/** The type of each option of `readLogs`. */
export const READ_OPTIONS = { name: "string", refuseEmpty: "boolean", ignoreTimes: "boolean" };

/** The type of each option of `readTransfers`. */
export const TRANSFER_OPTIONS = {
  ...READ_OPTIONS,
  strict: "boolean",
  ether: "boolean",
  onSkip: "function",
};

/** Refuses what is no file's content, and an option that is unknown or of the wrong type. */
export function checkArguments(
  content: unknown,
  options: object,
  types: Readonly<Record<string, string>>,
): void {
  const isContent =
    typeof content === "string" ||
    [Uint8Array, Blob, ReadableStream].some((kind) => content instanceof kind) ||
    Symbol.asyncIterator in Object(content);
  if (!isContent) {
    throw new ApiError(
      "invalid_input",
      "content must be a file's text, a Uint8Array, a Blob or a stream of bytes. For logs that are already objects, use parseLogs.",
    );
  }
  for (const [option, value] of Object.entries(checkOptions(options, types))) {
    if (value === undefined || typeof value === types[option]) continue;
    throw invalidOption(option, `must be a ${types[option]}.`);
  }
}
