import type { ParseOptions } from "@x/transfer";
import { checkArguments, TRANSFER_OPTIONS } from "../check-arguments.js";
import { FileReader, type ReadOptions } from "../file-reader.js";
import type { FileContent } from "../text/bytes.js";
import { pieces } from "../text/decode-text.js";
import { type TransferBatch, transfersIn } from "../transfers-in.js";
import type { Part, PartAnswer } from "./read-part.js";

/** Those who read parts of a file, such as threads that call `readPart`. */
export interface Helpers<Result> {
  /** How many parts may be out at once. */
  readonly capacity: number;
  /** About how many characters make a part. */
  readonly partSize: number;
  /** It never rejects. After `undefined`, the part is read here. */
  read(part: Part): Promise<PartAnswer<Result> | undefined>;
  /** Asked when all that stands before a result has been given. If not, its part is read here. */
  accepts(result: Result): boolean;
}

interface Job<Result> {
  readonly text: string;
  readonly lead: string | undefined;
  readonly answer: Promise<PartAnswer<Result> | undefined> | undefined;
}

// In some files, such as one list of receipts, most guesses are wrong, and helpers only cost time.
const PATIENCE = 16;

/**
 * `readTransfers`, with a helper's result in place of each part that one has read, in the file's order.
 *
 * Parts are cut by a guess at where a record ends. An answer counts only if this reader, which
 * follows behind, stands where the helper assumed. It reads every other part itself, and so every
 * error is the one that `readTransfers` gives.
 */
export async function* readInParts<Result>(
  content: FileContent,
  options: ReadOptions & ParseOptions,
  helpers: Helpers<Result>,
): AsyncGenerator<TransferBatch | { readonly result: Result }, void> {
  checkArguments(content, options, TRANSFER_OPTIONS);
  const file = new FileReader(options);
  const { reader } = file;
  const jobs: Job<Result>[] = [];
  let expected: string | undefined;
  let patience = PATIENCE;

  async function* settle(job: Job<Result>): AsyncGenerator<TransferBatch | { result: Result }> {
    const answer = await job.answer;
    const fits = answer !== undefined && reader.seam()?.lead === job.lead;
    if (job.answer !== undefined) patience += fits ? 1 : -2;
    if (fits && helpers.accepts(answer.result)) {
      reader.skip(answer.extent);
      yield { result: answer.result };
    } else {
      for (const piece of pieces(job.text)) {
        for (const records of file.write(piece)) yield* transfersIn(records, options);
      }
    }
    expected = reader.seam()?.lead ?? expected;
  }

  let fault: { readonly error: unknown } | undefined;
  let held = "";
  // What was read before a fault of the source, such as gzip that is cut short, still counts.
  for await (const piece of untilFault(file.textOf(content), (error) => (fault = { error }))) {
    const start = held.length;
    held += piece;
    const lead = patience > 0 ? expected : undefined;
    if (lead !== undefined && held.length < helpers.partSize) continue;
    const seam = reader.guessSeam(piece);
    const end = seam === 0 ? held.length : start + seam;
    const text = held.slice(0, end);
    held = piece.slice(end - start);
    jobs.push({
      text,
      lead,
      answer: lead === undefined ? undefined : helpers.read({ lead, text }),
    });
    const mayWait = lead === undefined ? 0 : helpers.capacity - 1;
    for (const job of jobs.splice(0, jobs.length - mayWait)) yield* settle(job);
  }
  jobs.push({ text: held, lead: undefined, answer: undefined });
  for (const job of jobs) yield* settle(job);
  if (fault !== undefined) throw fault.error;
  for (const records of file.end()) yield* transfersIn(records, options);
}

async function* untilFault(
  texts: AsyncIterable<string>,
  onFault: (error: unknown) => void,
): AsyncGenerator<string> {
  try {
    yield* texts;
  } catch (error) {
    onFault(error);
  }
}
