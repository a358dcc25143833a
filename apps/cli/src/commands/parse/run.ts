import { readTransfers } from "@x/log-files";
import { usageError } from "../../failure.js";
import { chooseFormat } from "../../options/format.js";
import { nameOf, streamBytes } from "../../read/read-text.js";
import { tell } from "../../terminal/tell.js";
import { counted, skipNotice } from "../../write/notices.js";
import { outputWidth, print } from "../../write/output.js";
import { transferWriter } from "../../write/transfers.js";
import type { ParseFlags } from "./flags.js";
import type { Printed } from "./thread.js";
import { threadsFor } from "./thread-count.js";

/** Print the transfers in some files of logs, holding only a piece of one at a time. */
export async function runParse(files: readonly string[], flags: ParseFlags): Promise<void> {
  if (files.length === 0 && process.stdin.isTTY) {
    throw usageError("Name a file of logs, or pipe one in.");
  }
  const { strict, ether } = flags;
  const job = { format: chooseFormat(flags), width: outputWidth(), strict, ether };
  const writer = transferWriter(job);
  let logs = 0;
  let skipped = 0;
  let firstSkip: string | undefined;

  function onSkip(error: Error): void {
    skipped++;
    firstSkip ??= error.message;
  }

  // A thread knows neither that it has the output's first row, nor the place of the first skip.
  function accepts(part: Printed): boolean {
    return (part.rows === 0 || writer.count() > 0) && (part.skipped === 0 || skipped > 0);
  }

  for (const file of files.length === 0 ? ["-"] : files) {
    const before = logs;
    // A failed download leaves an empty file, but so does an export of blocks without logs.
    const options = { name: nameOf(file), refuseEmpty: strict, strict, ether, onSkip };
    const threads = threadsFor(file, flags.threads);
    const batches =
      threads === 1
        ? readTransfers(streamBytes(file), options)
        : (await import("./threads.js")).readInThreads(file, options, { threads, job, accepts });
    for await (const batch of batches) {
      if ("result" in batch) {
        logs += batch.result.logCount;
        skipped += batch.result.skipped;
        await print(batch.result.bytes);
      } else {
        logs += batch.logCount;
        await print(writer.rows(batch.transfers));
      }
    }
    if (logs === before) tell(`There are no logs in ${nameOf(file)}.`);
  }
  await print(writer.end());
  if (skipped > 0) tell(skipNotice(skipped, firstSkip));
  else if (logs > 0 && writer.count() === 0) tell(`No transfers among ${counted(logs, "log")}.`);
}
