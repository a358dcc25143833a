import { ApiError } from "@x/descripex";
import type { Transfer } from "../transfer.js";
import { decodeTransfer, Flaw } from "./decode-transfer.js";
import { ETHER_SOURCE } from "./ether.js";
import type { Log, LogInput } from "./log.js";

/** Whether to read payments of ether. */
export interface ParseLogOptions {
  /** Keep the logs of EIP-7708. Each is an `erc20` transfer, in wei, of the token `ETHER_SOURCE`. */
  readonly ether?: boolean | undefined;
}

/** Which logs to read, and what to do about one that has a transfer's topic but breaks its standard. */
export interface ParseOptions extends ParseLogOptions {
  /** Hears of each such log as it is skipped. */
  readonly onSkip?: ((error: ApiError<"decode_error">, log: LogInput) => void) | undefined;
  /** Throw instead of skipping. */
  readonly strict?: boolean | undefined;
}

const ether = {
  description: "Keep ether payments (EIP-7708), as erc20 transfers of the token 0xff…fe, in wei",
  default: false,
} as const;

/** The declarations of {@link ParseLogOptions}. */
export const PARSE_LOG_FIELDS = { ether } as const;

/** The declarations of {@link ParseOptions}. */
export const PARSE_FIELDS = {
  onSkip: {
    description: "Called with (error, log) for each log skipped because it breaks its standard",
    optional: true,
  },
  strict: { description: "Throw decode_error instead of skipping such a log", default: false },
  ether,
} as const;

/** Adds a log's transfers to a list, or skips the log as the options say. */
export function collectTransfers(
  transfers: Transfer[],
  log: Log,
  original: LogInput,
  options: ParseOptions,
  index?: number,
): void {
  if (log.address === ETHER_SOURCE && !options.ether) return;
  const decoded = decodeTransfer(log);
  if (decoded instanceof Flaw) {
    if (options.strict) throw decodeError(decoded, log, index);
    options.onSkip?.(decodeError(decoded, log, index), original);
  } else if (Array.isArray(decoded)) {
    // A spread would overflow the stack on a large batch.
    for (const transfer of decoded) transfers.push(transfer);
  } else {
    transfers.push(decoded);
  }
}

/** The error for a flaw, with what is known of where the log is. */
export function decodeError(flaw: Flaw, log: Log, index?: number): ApiError<"decode_error"> {
  const { address, blockNumber, transactionHash, logIndex } = log;
  const name = index === undefined ? "The log" : `logs[${index}]`;
  const place = transactionHash === null ? "" : ` in transaction ${transactionHash}`;
  return new ApiError(
    "decode_error",
    `${name} of ${address}${place} is no standard transfer: ${flaw.problem}. Decode it with its contract's own ABI.`,
    { reason: flaw.reason, details: { index, address, blockNumber, transactionHash, logIndex } },
  );
}
