import { ApiError, isApiError } from "@x/onchain/descripex";
import { type LogInput, parseLogs, type Transfer } from "@x/onchain/transfer";
import type { ParseFlags } from "../commands/parse.js";
import { usageError } from "../failure.js";
import { chooseFormat } from "../options/format.js";
import { tell } from "../terminal/tell.js";
import { counted, skipNotice } from "../write/notices.js";
import { outputWidth, print } from "../write/output.js";
import { transferWriter } from "../write/transfers.js";
import { logReader } from "./log-reader.js";
import { nameOf, streamText } from "./read-text.js";
import { inputError, type LogRecord } from "./record.js";

/** Print the transfers in some files of logs, holding only a piece of one at a time. */
export async function parseFiles(files: readonly string[], flags: ParseFlags): Promise<void> {
  if (files.length === 0 && process.stdin.isTTY) {
    throw usageError("Name a file of logs, or pipe one in.");
  }
  const writer = transferWriter({ format: chooseFormat(flags), width: outputWidth() });
  let text = "";
  let logs = 0;
  let skipped = 0;
  let firstSkip: string | undefined;

  function take(record: LogRecord): void {
    const onSkip = (error: ApiError): void => {
      if (flags.strict) throw error;
      skipped++;
      firstSkip ??= placed(error, record).message;
    };
    logs++;
    text += writer.rows(transfersOf(record, onSkip));
  }

  /** Print what a step has found even if it fails, so that the output stops just at the fault. */
  async function step(work: () => void): Promise<void> {
    try {
      work();
    } finally {
      const found = text;
      text = "";
      await print(found);
    }
  }

  for (const file of files.length === 0 ? ["-"] : files) {
    const reader = logReader(nameOf(file), take);
    const before = logs;
    let isBlank = true;
    for await (const piece of streamText(file)) {
      isBlank &&= piece.trim() === "";
      await step(() => reader.write(piece));
    }
    // A failed download leaves an empty file, but so does an export of blocks without logs.
    if (isBlank && flags.strict) throw inputError(nameOf(file), "this is empty.");
    await step(() => reader.end());
    if (logs === before) tell(`There are no logs in ${nameOf(file)}.`);
  }
  await print(writer.end());
  if (skipped > 0) tell(skipNotice(skipped, firstSkip));
  else if (logs > 0 && writer.count() === 0) tell(`No transfers among ${counted(logs, "log")}.`);
}

function transfersOf(record: LogRecord, onSkip: (error: ApiError) => void): Transfer[] {
  try {
    return parseLogs([record.log as LogInput], { onSkip }).map(inSeconds);
  } catch (error) {
    throw isApiError(error) ? placed(error, record) : error;
  }
}

// Exports also count milliseconds or microseconds. As seconds, those would be after the year 5000.
function inSeconds(transfer: Transfer): Transfer {
  const time = transfer.blockTimestamp;
  if (time === null || time < 1e11) return transfer;
  return inSeconds({ ...transfer, blockTimestamp: Math.floor(time / 1000) });
}

/** The library's error, with the place in the file where it has the index in a list of one. */
function placed({ code, reason, message, details }: ApiError, record: LogRecord): ApiError {
  const topic = /topic at place (\d)/.exec(message)?.[1];
  const fields = [`topic${topic}`, String(details.field)];
  const words = message.replace(/^logs\[0\]\./, "").replace(/^logs\[0\]/, "the log");
  return new ApiError(code, `${record.place(fields)}: ${words}`, { reason });
}
