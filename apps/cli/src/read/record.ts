import { ApiError } from "@x/onchain/descripex";

/** The most that one log, receipt or CSV row may take. A block's gas pays for about half of it. */
export const RECORD_LIMIT = 16 * 2 ** 20;

/** What stands in a file where a log should. It has not been checked yet. */
export interface LogRecord {
  readonly log: unknown;
  /** Where it is, down to the first of `fields` that has a column. Ask before the next record. */
  place(fields?: readonly string[]): string;
}

/** Takes a file's text piece by piece, and passes on each record as soon as it is whole. */
export interface RecordReader {
  write(text: string): void;
  end(): void;
}

/** Where a reader passes its records. */
export type OnRecord = (record: LogRecord) => void;

/** A fault at one place in a user's file. */
export function inputError(place: string, message: string, reason?: string): ApiError {
  return new ApiError("invalid_input", `${place}: ${message}`, { reason });
}

/** The refusal of a record that has passed {@link RECORD_LIMIT}. */
export function tooLarge(place: string): ApiError {
  return inputError(
    place,
    `one record is over the limit of ${RECORD_LIMIT / 2 ** 20} MiB. Is a quote or bracket left open?`,
    "record_too_large",
  );
}
