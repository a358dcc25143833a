import { isRecord } from "@x/descripex/toolkit";

/** The most values in one message. Parsed and checked, a value of two bytes can take hundreds. */
export const MAX_VALUES = 250_000;

const MAX_KEPT = 4096;
const [QUOTE, BACKSLASH, SPACE, COMMA] = [0x22, 0x5c, 0x20, 0x2c];
const isOpening = (byte: number): boolean => byte === 0x7b || byte === 0x5b;
const isClosing = (byte: number): boolean => byte === 0x7d || byte === 0x5d;

/**
 * Counts the values in JSON text, and finds its top-level members, in fixed memory. A request that is
 * too large to parse needs its id for the reply, and the official clients put that last.
 */
export class JsonScanner {
  /** About how many values the text holds, at any depth. */
  values = 0;
  readonly #kept: number[] = [];
  #depth = 0;
  #stringStart: number | undefined;
  #isEscaped = false;

  add(bytes: Uint8Array): void {
    for (let i = 0; i < bytes.length; i++) {
      const byte = bytes[i] as number;
      if (this.#stringStart !== undefined) this.#addToString(byte, this.#stringStart);
      else if (byte > SPACE) this.#addOutsideString(byte);
    }
  }

  /** The object with its nested values emptied, or `undefined` if even that is no JSON object. */
  topLevel(): Readonly<Record<string, unknown>> | undefined {
    try {
      const value: unknown = JSON.parse(Buffer.from(this.#kept).toString());
      return isRecord(value) ? value : undefined;
    } catch {
      return undefined;
    }
  }

  #addOutsideString(byte: number): void {
    if (byte === QUOTE) this.#stringStart = this.#kept.length;
    if (byte === COMMA || isOpening(byte)) this.values++;
    if (isClosing(byte)) this.#depth--;
    this.#keep(byte);
    if (isOpening(byte)) this.#depth++;
  }

  #addToString(byte: number, start: number): void {
    this.#keep(byte);
    const isEnd = byte === QUOTE && !this.#isEscaped;
    this.#isEscaped = byte === BACKSLASH && !this.#isEscaped;
    if (!isEnd) return;
    this.#stringStart = undefined;
    // A string that was cut must not pass for an id, nor crowd out the members after it.
    if (this.#depth === 1 && this.#kept.length === MAX_KEPT && start < MAX_KEPT / 2) {
      this.#kept.splice(start, MAX_KEPT, ...Buffer.from("null"));
    }
  }

  #keep(byte: number): void {
    if (this.#depth <= 1 && this.#kept.length < MAX_KEPT) this.#kept.push(byte);
  }
}
