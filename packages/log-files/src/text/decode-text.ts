import { ApiError } from "@x/descripex";
import { type FileContent, openBytes } from "./bytes.js";

// Readers hold a record to its limit piece by piece, so a whole file must not be one piece.
const PIECE = 2 ** 16;

const NOT_TEXT: readonly (readonly [signature: string, what: string])[] = [
  ["504b0304", "a zip archive or an Excel workbook. Unpack it, or save it as CSV"],
  ["d0cf11e0", "an Excel workbook. Save it as CSV"],
  ["50415231", "a Parquet file. Export it as CSV or JSON Lines"],
  ["fffe0000", "UTF-32 text. Save it as UTF-8"],
  ["0000feff", "UTF-32 text. Save it as UTF-8"],
];

/**
 * Bytes as text with `\n` line ends: from UTF-8 or UTF-16, with or without a mark, or gzip. Only
 * `fatal` refuses a legacy code page, since in a log it can blur nothing but text that we ignore.
 */
export async function* decodeText(
  content: FileContent,
  name: string,
  fatal = false,
): AsyncGenerator<string> {
  let endedInReturn = false;
  const texts = typeof content === "string" ? pieces(content) : decode(content, name, fatal);
  for await (const text of texts) {
    if (text === "") continue;
    const rest: string = endedInReturn && text.startsWith("\n") ? text.slice(1) : text;
    endedInReturn = text.endsWith("\r");
    // What `replace` gives keeps each of its parts, which for short lines is many times the text.
    yield rest.includes("\r") ? rest.split(/\r\n?/).join("\n") : rest;
  }
}

/** A text in pieces of the size that readers take. */
export function* pieces(text: string): Generator<string> {
  for (let at = 0; at < text.length; at += PIECE) yield text.slice(at, at + PIECE);
}

async function* decode(
  content: Exclude<FileContent, string>,
  name: string,
  fatal: boolean,
): AsyncGenerator<string> {
  const [start, chunks] = await openBytes(content, name);
  const refusal = NOT_TEXT.find(([signature]) => signature === start);
  const stream = new TextDecoder(encodingOf(start), { fatal });
  // In Node, a decoder that has never been asked to stream is six times as fast.
  const whole = new TextDecoder("utf-8", { fatal, ignoreBOM: true });
  let startsWhole = false;
  for await (const chunk of chunks) {
    // Inside the loop, so that the source is closed.
    if (refusal !== undefined) throw new ApiError("invalid_input", `${name} is ${refusal[1]}.`);
    for (let at = 0; at < chunk.length; at += PIECE) {
      const bytes = chunk.subarray(at, at + PIECE);
      const endsWhole = stream.encoding === "utf-8" && (bytes.at(-1) as number) < 0x80;
      yield startsWhole && endsWhole ? whole.decode(bytes) : stream.decode(bytes, { stream: true });
      startsWhole = endsWhole;
    }
  }
  yield stream.decode();
}

// Without a mark, UTF-16 shows in the zero byte of an ASCII character.
function encodingOf(start: string): string {
  if (/^(fffe|..00)/.test(start)) return "utf-16le";
  return /^(feff|00)/.test(start) ? "utf-16be" : "utf-8";
}
