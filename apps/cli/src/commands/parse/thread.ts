import { parentPort, workerData } from "node:worker_threads";
import { type Part, type PartAnswer, readPart } from "@x/log-files/parts";
import { transferWriter, type WriterOptions } from "../../write/transfers.js";

/** The file that a thread starts with: this one, or whichever a bundler has put this code in. */
export const THREAD_URL = import.meta.url;

/** What a thread is told when it starts. */
export interface Job extends WriterOptions {
  readonly strict: boolean | undefined;
  readonly ether: boolean | undefined;
}

/** The output for one part of a file. */
export interface Printed {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly rows: number;
  readonly logCount: number;
  readonly skipped: number;
}

/** The output for a part, or `undefined` if it must be read in its place in the file. */
export function printPart(part: Part, job: Job): PartAnswer<Printed> | undefined {
  const writer = transferWriter({ ...job, written: 1 });
  let text = "";
  let logCount = 0;
  let skipped = 0;
  const options = { strict: job.strict, ether: job.ether, onSkip: () => skipped++ };
  const extent = readPart(part, options, (batch) => {
    logCount += batch.logCount;
    text += writer.rows(batch.transfers);
  });
  if (extent === undefined) return undefined;
  // Without a symbol, a row is ASCII. Unlike a pooled buffer, this one can be handed over.
  const bytes = Buffer.allocUnsafeSlow(text.length);
  bytes.write(text, "latin1");
  return { extent, result: { bytes, rows: writer.count() - 1, logCount, skipped } };
}

const job: Job | undefined = workerData?.parseJob;
if (job !== undefined) {
  // Answers are matched to parts by their order, so even a part that cannot be read gets one.
  parentPort?.on("messageerror", () => parentPort?.postMessage(undefined));
  parentPort?.on("message", (part: Part) => {
    const answer = printPart(part, job);
    parentPort?.postMessage(answer, answer === undefined ? [] : [answer.result.bytes.buffer]);
  });
}
