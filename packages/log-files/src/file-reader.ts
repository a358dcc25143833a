import { logReader } from "./log-reader.js";
import { inputError, type LogRecord, type RecordReader } from "./record.js";
import type { FileContent } from "./text/bytes.js";
import { decodeText } from "./text/decode-text.js";
import { unwrapText } from "./text/unwrap-text.js";

/** How to read a file of logs. */
export interface ReadOptions {
  /** What messages call the file. The default is `input`. */
  readonly name?: string | undefined;
  /** Fail on a file with nothing in it, such as a failed download leaves. */
  readonly refuseEmpty?: boolean | undefined;
  /** Leave a CSV's column of times unread, so that its format cannot be at fault. */
  readonly ignoreTimes?: boolean | undefined;
}

/** Gives the records in each piece of a file's text. All those before a fault come before its error. */
export class FileReader {
  readonly reader: RecordReader;
  readonly #name: string;
  readonly #records: LogRecord[] = [];
  #lacksText: boolean;

  constructor({ name = "input", refuseEmpty = false, ignoreTimes = false }: ReadOptions) {
    this.reader = logReader({ name, ignoreTimes }, (record) => this.#records.push(record));
    this.#name = name;
    this.#lacksText = refuseEmpty;
  }

  textOf(content: FileContent): AsyncGenerator<string> {
    return unwrapText(decodeText(content, this.#name));
  }

  write(text: string): Generator<LogRecord[], void> {
    this.#lacksText &&= text.trim() === "";
    return this.#step(() => this.reader.write(text));
  }

  end(): Generator<LogRecord[], void> {
    if (this.#lacksText) throw inputError(this.#name, "this is empty.");
    return this.#step(() => this.reader.end());
  }

  *#step(work: () => void): Generator<LogRecord[], void> {
    try {
      work();
    } finally {
      if (this.#records.length > 0) yield this.#records.splice(0);
    }
  }
}
