import {
  inputError,
  type OnRecord,
  RECORD_LIMIT,
  type RecordReader,
  SEAMLESS,
  tooLarge,
} from "./record.js";

/** How the text that Foundry's `cast logs` prints begins. */
export const CAST_START = /^\s*- address: 0x[0-9a-fA-F]{40}\s*\n/;

/** Reads what `cast logs` prints without `--json`: a line for each field, and one for each topic. */
export function castReader(name: string, onRecord: OnRecord): RecordReader {
  let pending = "";
  let line = 0;
  let open: { log: Record<string, string>; line: number; size: number } | undefined;
  let isInTopics = false;

  function readLine(whole: string): void {
    const text = whole.trim();
    line++;
    if (text === "") return;
    if (text.startsWith("- address:")) {
      refuseOpenLog();
      open = { log: {}, line, size: 0 };
    }
    const [, key, value = ""] = /^(?:- )?(\w+):\s*(.*)$/.exec(text) ?? [];
    if (open === undefined || (key === undefined) !== isInTopics) {
      throw inputError(
        `${name}, line ${line}`,
        "this is no line of cast logs. Run it with --json.",
      );
    }
    open.size += whole.length;
    if (open.size > RECORD_LIMIT) throw tooLarge(`${name}, line ${open.line}`);
    if (key === undefined) open.log.topics += ` ${text}`;
    else open.log[key] = value;
    isInTopics = (isInTopics || key === "topics") && !text.endsWith("]");
    // It is the last field, and waiting for the next log would hold up `cast logs --subscribe`.
    if (key !== "transactionIndex") return;
    const place = `${name}, line ${open.line}`;
    onRecord({ log: open.log, place: () => place });
    open = undefined;
  }

  function refuseOpenLog(): void {
    if (open === undefined) return;
    const problem = "the log that starts here never ends. Was the file cut short?";
    throw inputError(`${name}, line ${open.line}`, problem);
  }

  return {
    ...SEAMLESS,
    write(text) {
      const lines = text.split("\n");
      lines[0] = pending + lines[0];
      pending = lines.pop() ?? "";
      for (const each of lines) readLine(each);
      if (pending.length > RECORD_LIMIT) throw tooLarge(`${name}, line ${line + 1}`);
    },
    end() {
      readLine(pending);
      refuseOpenLog();
    },
  };
}
