import { JSONParser, type StackElement, TokenType } from "@streamparser/json";
import { isApiError } from "@x/descripex";
import { isRecord } from "@x/descripex/toolkit";
import { inputError, RECORD_LIMIT, tooLarge } from "../record.js";
import { CONTAINERS } from "./shapes.js";

/** How many brackets may be open at once. */
export const DEPTH_LIMIT = 64;

/**
 * Reads any JSON token by token, and passes on each value that may hold logs as soon as it is whole.
 * It is slow, but holds no list of logs, and knows the line of a fault.
 */
export class TokenReader {
  /** Whether the last thing read was an object at the top, or in a list of logs. */
  isBetween = true;
  /** Each open bracket, with the line on which it stands. */
  readonly open: { readonly line: number }[] = [];
  readonly #name: string;
  readonly #parser = new JSONParser({ separator: "" });
  #line = 1;
  #sizeOfRecord = 0;

  constructor(name: string, onValue: (value: unknown, line: number) => void) {
    this.#name = name;
    let valueLine = 1;
    this.#parser.onToken = ({ token }) => {
      const line = this.#line;
      if (token === TokenType.LEFT_BRACE || token === TokenType.LEFT_BRACKET) {
        if (this.open.push({ line }) > DEPTH_LIMIT) {
          throw inputError(this.#place(), `JSON is nested over ${DEPTH_LIMIT} deep.`);
        }
      } else if (token === TokenType.RIGHT_BRACE || token === TokenType.RIGHT_BRACKET) {
        valueLine = this.open.pop()?.line ?? line;
      } else valueLine = line;
    };
    this.#parser.onValue = ({ value, parent, stack }) => {
      if (Array.isArray(parent) && stack.every(leadsToLogs)) parent.pop();
      else if (stack.length > 0) return;
      this.#sizeOfRecord = 0;
      this.isBetween = isRecord(value);
      onValue(value, valueLine);
    };
  }

  /** Read text that stands on one line, and has no `}` before its end. */
  write(text: string, line: number): void {
    this.#line = line;
    this.#sizeOfRecord += text.length;
    if (this.#sizeOfRecord > RECORD_LIMIT) throw tooLarge(this.#place());
    this.isBetween = false;
    try {
      this.#parser.write(text);
    } catch (error) {
      throw this.#syntaxError(error);
    }
    if (this.open.length === 0 && text.endsWith("\n")) {
      this.#sizeOfRecord = 0;
      this.isBetween = true;
    }
  }

  end(line: number): void {
    this.#line = line;
    const bracket = this.open.at(-1);
    if (bracket !== undefined) {
      throw inputError(
        `${this.#name}, line ${bracket.line}`,
        "the JSON value that starts here never ends. Was the file cut short?",
      );
    }
    try {
      this.#parser.end();
    } catch (error) {
      throw this.#syntaxError(error);
    }
  }

  #place(): string {
    return `${this.#name}, line ${this.#line}`;
  }

  #syntaxError(error: unknown): unknown {
    if (isApiError(error) || !(error instanceof Error)) return error;
    const found = /^Unexpected (?:"(.)"|\w+ \((.{1,3})\))/s.exec(error.message);
    const what = found === null ? "" : ` at ${found[2] ?? JSON.stringify(found[1])}`;
    const start = this.open.findLast(({ line }) => line < this.#line);
    const within = start === undefined ? "" : `, in a value that starts on line ${start.line}`;
    return inputError(this.#place(), `this is not valid JSON${what}${within}.`);
  }
}

function leadsToLogs({ key }: StackElement): boolean {
  return typeof key !== "string" || CONTAINERS.includes(key);
}
