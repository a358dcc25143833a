import { isApiError } from "@x/descripex";
import type { ParseOptions } from "@x/transfer";
import { FileReader, type ReadOptions } from "../file-reader.js";
import type { Extent } from "../record.js";
import { pieces } from "../text/decode-text.js";
import { type TransferBatch, transfersIn } from "../transfers-in.js";

/** Text from the middle of a file, which should start and end between two records. */
export interface Part {
  /** Text that brings a new reader to where the file's reader is expected to be at its start. */
  readonly lead: string;
  readonly text: string;
}

/** What a helper has made of a part. */
export interface PartAnswer<Result> {
  readonly extent: Extent;
  readonly result: Result;
}

/**
 * Reads a part on its own. It gives `undefined` if the part holds a fault or was cut in the wrong
 * place; what `take` was given is then void. Places in `onSkip`'s errors are not the file's.
 */
export function readPart(
  { lead, text }: Part,
  options: ReadOptions & ParseOptions,
  take: (batch: TransferBatch) => void,
): Extent | undefined {
  const file = new FileReader(options);
  try {
    file.reader.write(lead);
    const start = file.reader.seam();
    for (const piece of pieces(text)) {
      for (const records of file.write(piece)) {
        for (const batch of transfersIn(records, options)) take(batch);
      }
    }
    const end = file.reader.seam();
    // The lead leaves out what stands around a list, so the part must not have left its list.
    if (start === undefined || end === undefined || start.list !== end.list) return undefined;
    return { lines: end.line - start.line, logsOnLastLine: end.logsOnLine };
  } catch (error) {
    if (isApiError(error)) return undefined;
    throw error;
  }
}
