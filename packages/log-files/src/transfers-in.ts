import { ApiError, isApiError } from "@x/descripex";
import { type LogInput, type ParseOptions, parseLogs, type Transfer } from "@x/transfer";
import type { LogRecord } from "./record.js";

/** What some logs that follow each other in a file hold. */
export interface TransferBatch {
  readonly transfers: Transfer[];
  /** How many logs they were, other events included. */
  readonly logCount: number;
}

/** `parseLogs` for records. At a fault it gives those before it, then throws with the fault's place. */
export function* transfersIn(
  records: readonly LogRecord[],
  { strict, ether, onSkip }: ParseOptions,
): Generator<TransferBatch, void> {
  const logs = records.map(({ log }) => log as LogInput);
  const skips: [ApiError<"decode_error">, LogInput][] = [];
  let transfers: Transfer[];
  try {
    transfers = parseLogs(logs, {
      strict,
      ether,
      onSkip: onSkip && ((...skip) => skips.push(skip)),
    });
  } catch (error) {
    if (!isApiError(error) || typeof error.details.index !== "number") throw error;
    yield* transfersIn(records.slice(0, error.details.index), { strict, ether, onSkip });
    throw placed(error, records);
  }
  for (const [error, log] of skips) onSkip?.(placed(error, records), log);
  for (const transfer of transfers) transfer.blockTimestamp &&= inSeconds(transfer.blockTimestamp);
  yield { transfers, logCount: logs.length };
}

// Exports also count milliseconds or microseconds. As seconds, those would be after the year 5000.
function inSeconds(time: number): number {
  return time < 1e11 ? time : inSeconds(Math.floor(time / 1000));
}

/** The library's error, with a place in the file where it has an index in the list. */
function placed<Code extends string>(
  { code, reason, message, details }: ApiError<Code>,
  records: readonly LogRecord[],
): ApiError<Code> {
  const topic = /topic at place (\d)/.exec(message)?.[1];
  const place = records[Number(details.index)]?.place([`topic${topic}`, String(details.field)]);
  const words = message.replace(/^logs\[\d+\]\./, "").replace(/^logs\[\d+\]/, "the log");
  return new ApiError(code, `${place}: ${words}`, { reason });
}
