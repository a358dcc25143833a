import type { OnRecord, RecordReader } from "../record.js";
import { eachLog } from "./shapes.js";
import { TokenReader } from "./token-reader.js";
import { nextWholeValue } from "./whole-value.js";

// The start of a log waits for its end, so that it can be read whole. A longer one does not.
const HELD_LIMIT = 2 ** 16;

/** Reads any run of JSON values: one document, JSON Lines, or documents end to end. */
export function jsonReader(name: string, onRecord: OnRecord): RecordReader {
  const tokens = new TokenReader(name, passOn);
  let held = "";
  let line = 1;
  let countOnLine = 0;
  let countedLine = 0;

  function passOn(value: unknown, at: number): void {
    // A whole file may be one line, so a log after the first on its line is also named by number.
    const place = (count = 1): string => `${name}, line ${at}${count > 1 ? `, log ${count}` : ""}`;
    eachLog(value, place, (log) => {
      const count = at === countedLine ? countOnLine + 1 : 1;
      countOnLine = count;
      countedLine = at;
      onRecord({ log, place: () => place(count) });
    });
  }

  function read(text: string): void {
    const after = (char: string, from: number): number => text.indexOf(char, from) + 1 || Infinity;
    let lineEnd = after("\n", 0);
    let braceEnd = 0;
    function countLinesTo(index: number): void {
      for (; lineEnd <= index; lineEnd = after("\n", lineEnd)) line++;
    }
    for (let at = 0; at < text.length; countLinesTo(at)) {
      const whole = tokens.isBetween ? nextWholeValue(text, at, tokens.open.length) : undefined;
      if (whole !== undefined) {
        countLinesTo(whole.start);
        passOn(whole.value, line);
        at = whole.end;
      } else {
        if (braceEnd <= at) braceEnd = after("}", at);
        const end = Math.min(lineEnd, braceEnd, text.length);
        tokens.write(text.slice(at, end), line);
        at = end;
      }
    }
  }

  const logsOnLine = (): number => (countedLine === line ? countOnLine : 0);

  return {
    write(piece) {
      const text = held + piece;
      const lastBrace = text.lastIndexOf("}");
      let end = lastBrace + (lastBrace >= 0 && text[lastBrace + 1] === "\n" ? 2 : 1);
      if (text.length - end > HELD_LIMIT) end = text.length;
      held = text.slice(end);
      read(text.slice(0, end));
    },
    end() {
      read(held);
      tokens.end(line);
    },
    seam() {
      if (held !== "" || !tokens.isBetween) return undefined;
      const lead = `${"[".repeat(tokens.open.length)}{"logs":[]}`;
      return { lead, list: tokens.open.at(-1), line, logsOnLine: logsOnLine() };
    },
    skip({ lines, logsOnLastLine }) {
      countOnLine = logsOnLastLine + (lines === 0 ? logsOnLine() : 0);
      line += lines;
      countedLine = line;
    },
    // Lines are the better guess, since a line of receipts has commas between its logs too.
    guessSeam(text) {
      const lineEnd = text.lastIndexOf("}\n{");
      return lineEnd >= 0 ? lineEnd + 2 : text.lastIndexOf("},") + 1;
    },
  };
}
