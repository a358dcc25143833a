import type { ParseOptions } from "@x/transfer";
import { checkArguments, READ_OPTIONS, TRANSFER_OPTIONS } from "./check-arguments.js";
import { FileReader, type ReadOptions } from "./file-reader.js";
import type { LogRecord } from "./record.js";
import type { FileContent } from "./text/bytes.js";
import { type TransferBatch, transfersIn } from "./transfers-in.js";

/** The records of a file of logs, some at a time. All those before a fault come before its error. */
export async function* readLogs(
  content: FileContent,
  options: ReadOptions = {},
): AsyncGenerator<LogRecord[], void> {
  checkArguments(content, options, READ_OPTIONS);
  const file = new FileReader(options);
  for await (const text of file.textOf(content)) yield* file.write(text);
  yield* file.end();
}

/**
 * The transfers in a file of logs, some at a time, as `parseLogs` reads them. An error names its
 * place in the file, and all the transfers before that place come first.
 */
export async function* readTransfers(
  content: FileContent,
  options: ReadOptions & ParseOptions = {},
): AsyncGenerator<TransferBatch, void> {
  checkArguments(content, options, TRANSFER_OPTIONS);
  const { name, refuseEmpty, ignoreTimes } = options;
  for await (const records of readLogs(content, { name, refuseEmpty, ignoreTimes })) {
    yield* transfersIn(records, options);
  }
}
