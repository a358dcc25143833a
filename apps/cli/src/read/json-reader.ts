import { JSONParser, type StackElement, TokenType } from "@streamparser/json";
import { isApiError } from "@x/onchain/descripex";
import { CONTAINERS, eachLog } from "./json-shapes.js";
import { inputError, type OnRecord, RECORD_LIMIT, type RecordReader, tooLarge } from "./record.js";

const DEPTH_LIMIT = 64;

/** Reads any run of JSON values: one document, JSON Lines, or documents end to end. */
export function jsonReader(name: string, onRecord: OnRecord): RecordReader {
  const parser = new JSONParser({ separator: "" });
  /** The line on which each open bracket stands. */
  const open: number[] = [];
  let line = 1;
  let valueLine = 1;
  let sizeOfRecord = 0;
  let isLineStart = true;
  let countOnLine = 0;
  let countedLine = 0;

  // A whole file may be one line, so a log after the first on its line is also named by number.
  function place(): string {
    return `${name}, line ${countedLine}${countOnLine > 1 ? `, log ${countOnLine}` : ""}`;
  }

  function passOn(value: unknown, at: number): void {
    sizeOfRecord = 0;
    eachLog(
      value,
      () => `${name}, line ${at}`,
      (log) => {
        countOnLine = at === countedLine ? countOnLine + 1 : 1;
        countedLine = at;
        onRecord({ log, place });
      },
    );
  }

  parser.onToken = ({ token }) => {
    if (token === TokenType.LEFT_BRACE || token === TokenType.LEFT_BRACKET) {
      if (open.push(line) > DEPTH_LIMIT) {
        throw inputError(`${name}, line ${line}`, `JSON is nested over ${DEPTH_LIMIT} deep.`);
      }
    } else if (token === TokenType.RIGHT_BRACE || token === TokenType.RIGHT_BRACKET) {
      valueLine = open.pop() ?? line;
    } else valueLine = line;
  };

  parser.onValue = ({ value, parent, stack }) => {
    if (stack.length === 0) passOn(value, valueLine);
    else if (Array.isArray(parent) && stack.every(leadsToLogs)) passOn(parent.pop(), valueLine);
  };

  function writePiece(piece: string): void {
    const isLineEnd = piece.endsWith("\n");
    if (open.length === 0 && isLineStart) sizeOfRecord = 0;
    sizeOfRecord += piece.length;
    if (sizeOfRecord > RECORD_LIMIT) throw tooLarge(`${name}, line ${line}`);
    // JSON.parse is several times as fast as the streaming parser, and most lines are whole values.
    const whole = open.length === 0 && isLineStart && isLineEnd ? parseLine(piece) : undefined;
    if (whole === undefined) parser.write(piece);
    else passOn(whole, line);
    isLineStart = isLineEnd;
    if (isLineEnd) line++;
  }

  function syntaxError(error: unknown): unknown {
    if (isApiError(error) || !(error instanceof Error)) return error;
    const found = /^Unexpected (?:"(.)"|\w+ \((.{1,3})\))/s.exec(error.message);
    const what = found === null ? "" : ` at ${found[2] ?? JSON.stringify(found[1])}`;
    const start = open.findLast((opened) => opened < line);
    const within = start === undefined ? "" : `, in a value that starts on line ${start}`;
    return inputError(`${name}, line ${line}`, `this is not valid JSON${what}${within}.`);
  }

  return {
    write(text) {
      try {
        // Line by line, as the parser keeps no count of them.
        for (let start = 0, end = 0; start < text.length; start = end) {
          end = text.indexOf("\n", start) + 1 || text.length;
          writePiece(text.slice(start, end));
        }
      } catch (error) {
        throw syntaxError(error);
      }
    },
    end() {
      if (open.length > 0) {
        throw inputError(
          `${name}, line ${open.at(-1)}`,
          "the JSON value that starts here never ends. Was the file cut short?",
        );
      }
      try {
        parser.end();
      } catch (error) {
        throw syntaxError(error);
      }
    },
  };
}

function leadsToLogs({ key }: StackElement): boolean {
  return typeof key !== "string" || CONTAINERS.includes(key);
}

function parseLine(line: string): unknown {
  if (!line.endsWith("}\n")) return undefined;
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}
