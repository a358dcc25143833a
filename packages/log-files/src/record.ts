import { ApiError } from "@x/descripex";

/** The most that one log, receipt or CSV row may take. A block's gas pays for about half of it. */
export const RECORD_LIMIT = 16 * 2 ** 20;

/** What stands in a file where a log should. It has not been checked yet. */
export interface LogRecord {
  readonly log: unknown;
  /** Where it is, down to the first of `fields` that has a column. */
  place(fields?: readonly string[]): string;
}

/** Takes a file's text piece by piece, and passes on each record as soon as it is whole. */
export interface RecordReader {
  write(text: string): void;
  end(): void;
  /** Where the reader stands, if that is between two records. */
  seam(): Seam | undefined;
  /** Count whole records that another reader has read from this seam on. */
  skip(extent: Extent): void;
  /** The last index of a text that looks like a seam, or 0. */
  guessSeam(text: string): number;
}

/** A place between two records, at which another reader could take over. */
interface Seam {
  /** Text without logs that brings a new reader to the same state. */
  readonly lead: string;
  /** Stands for the list that it is in, if it is in one. */
  readonly list?: object | undefined;
  readonly line: number;
  readonly logsOnLine: number;
}

/** How far some text moves the places that errors name. */
export interface Extent {
  readonly lines: number;
  readonly logsOnLastLine: number;
}

/** The methods of a reader that no other can take over from. */
export const SEAMLESS = { seam: () => undefined, skip: () => {}, guessSeam: () => 0 };

/** What a reader must know besides the text. */
export interface Settings {
  readonly name: string;
  readonly ignoreTimes: boolean;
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
