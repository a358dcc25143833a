import { ApiError, isApiError } from "@x/onchain/descripex";
import { CommanderError } from "commander";
import { tell } from "./terminal/tell.js";

/** Exit codes other than 0. */
export const EXIT = { failure: 1, usage: 2, unsettled: 3 } as const;

/** A mistake in how the command was typed. */
export function usageError(message: string): ApiError<"usage"> {
  return new ApiError("usage", message);
}

/** The flag for an option's name: `--gas-limit` for `gasLimit`. */
export function flagOf(option: string): string {
  return `--${option.replace(/[A-Z]/g, "-$&").toLowerCase()}`;
}

/** Whoever read standard output has left, as `head` does. */
export class OutputClosed extends Error {}

/** Say on standard error what went wrong, and give the exit code for it. */
export function reportFailure(error: unknown): number {
  if (error instanceof OutputClosed) return 0;
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT.usage;
  if (!isApiError(error)) {
    tell(`This is a bug in onchain. Please report it.\n${(error as Error)?.stack ?? error}`);
    return EXIT.failure;
  }
  if (error.code === "usage") {
    tell(`error: ${oneLine(error.message)}`);
    return EXIT.usage;
  }
  const misuse = asTyped(error);
  if (misuse !== undefined) return reportFailure(usageError(misuse));
  const reason = error.reason === undefined ? "" : ` (${error.reason})`;
  tell(`${error.code}${reason}: ${oneLine(error.message)}`);
  return EXIT.failure;
}

/** A library's refusal of an option, in terms of the flag that gave it, if one did. */
function asTyped({ code, message, details: { option } }: ApiError): string | undefined {
  if (code !== "invalid_option" || typeof option !== "string") return undefined;
  const flag = flagOf(option);
  if (!process.argv.some((arg) => arg.split("=")[0] === flag)) return undefined;
  const named = message.replace(new RegExp(`(?:[Tt]he option )?"?\\b${option}\\b"?`), flag);
  return named === message ? `${flag}: ${message}` : named;
}

const FILE_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "there is no such file or folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  ENOSPC: "the disk is full",
};

/** The system's refusal to read or write a file as one of our errors. Others pass unchanged. */
export function fileError(error: unknown, verb: "read" | "write", name: string): unknown {
  if (!(error instanceof Error && "errno" in error && "code" in error)) return error;
  const fault = FILE_FAULTS[String(error.code)] ?? `the system says ${error.code}`;
  return new ApiError("file_error", `Cannot ${verb} ${name}: ${fault}.`);
}

// A message may quote a contract or a node, which must not forge a line of ours.
function oneLine(message: string): string {
  return message.replace(/\s*\n\s*/g, " ");
}
