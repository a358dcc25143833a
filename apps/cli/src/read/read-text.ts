import { createReadStream } from "node:fs";
import { decodeText } from "@x/log-files/text";
import { ApiError } from "@x/onchain/descripex";
import { fileError } from "../failure.js";

/** What messages call a path. `-` is standard input. */
export function nameOf(path: string): string {
  return path === "-" ? "standard input" : path;
}

/** How often a character stands in a text. Unlike `split`, this takes no memory. */
export function countOf(mark: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(mark); at !== -1; at = text.indexOf(mark, at + 1)) count++;
  return count;
}

/** A file's bytes. Every file that a user names is read through here. */
export async function* streamBytes(path: string, name = nameOf(path)): AsyncGenerator<Uint8Array> {
  try {
    yield* path === "-" ? process.stdin : createReadStream(path, { highWaterMark: 2 ** 18 });
  } catch (error) {
    throw fileError(error, "read", name);
  }
}

/** A file's whole text, refused as soon as it passes `mebibytes`. */
export async function readText(
  path: string,
  mebibytes: number,
  name = nameOf(path),
): Promise<string> {
  const text = await decodeWhole(streamBytes(path, name), name, mebibytes);
  if (text !== null) return text;
  throw new ApiError("invalid_input", `Cannot read ${name} as text. Save it as UTF-8.`);
}

/** The text of some bytes, or `null` if they are not validly encoded. */
export async function decodeWhole(
  bytes: string | Uint8Array | AsyncIterable<Uint8Array>,
  name: string,
  mebibytes: number,
): Promise<string | null> {
  try {
    const pieces = await collect(decodeText(bytes, name, true), name, mebibytes);
    return pieces.join("").replace(/^\uFEFF+/, "");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_ENCODING_INVALID_ENCODED_DATA") throw error;
    return null;
  }
}

/** All of a source's pieces, refused as soon as they pass `mebibytes`. */
export async function collect<Piece extends string | Uint8Array>(
  source: AsyncIterable<Piece>,
  name: string,
  mebibytes: number,
): Promise<Piece[]> {
  const pieces: Piece[] = [];
  let size = 0;
  for await (const piece of source) {
    pieces.push(piece);
    size += piece.length;
    if (size > mebibytes * 2 ** 20) {
      const problem = `it is over the limit of ${mebibytes} MiB. Is it the right file?`;
      throw new ApiError("invalid_input", `Cannot read ${name}: ${problem}`);
    }
  }
  return pieces;
}
