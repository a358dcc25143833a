import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { ApiError } from "@x/onchain/descripex";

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
  bytes: AsyncIterable<Uint8Array>,
  name: string,
  fatal = false,
): AsyncGenerator<string> {
  let [start, chunks] = await peek(bytes);
  if (start.startsWith("1f8b")) {
    [start, chunks] = await peek(pipeline(Readable.from(chunks), createGunzip(), () => {}));
  }
  const refusal = NOT_TEXT.find(([signature]) => signature === start);
  if (refusal !== undefined) throw new ApiError("invalid_input", `${name} is ${refusal[1]}.`);

  const decoder = new TextDecoder(encodingOf(start), { fatal });
  let endedInReturn = false;
  for await (const chunk of chunks) {
    const text = decoder.decode(chunk, { stream: true });
    if (text === "") continue;
    const rest: string = endedInReturn && text.startsWith("\n") ? text.slice(1) : text;
    endedInReturn = text.endsWith("\r");
    yield rest.includes("\r") ? rest.replace(/\r\n?/g, "\n") : rest;
  }
  yield decoder.decode();
}

// Without a mark, UTF-16 shows in the zero byte of an ASCII character.
function encodingOf(start: string): string {
  if (/^(fffe|..00)/.test(start)) return "utf-16le";
  return /^(feff|00)/.test(start) ? "utf-16be" : "utf-8";
}

/** The first four bytes in hex, and all the bytes still to be read. */
async function peek(
  bytes: AsyncIterable<Uint8Array>,
): Promise<[start: string, chunks: AsyncIterable<Uint8Array>]> {
  const iterator = bytes[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  while (head.length < 4) {
    const next = await iterator.next();
    if (next.done) break;
    head = Buffer.concat([head, next.value]);
  }
  async function* all(): AsyncGenerator<Uint8Array> {
    try {
      yield head;
      yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  return [head.toString("hex", 0, 4), all()];
}
