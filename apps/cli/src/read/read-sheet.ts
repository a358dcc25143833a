import { decodeText } from "@x/log-files/text";
import { ApiError } from "@x/onchain/descripex";
import { nameOf, streamBytes } from "./read-text.js";

/**
 * The text of a file that a spreadsheet may have saved. Excel's plain "CSV" is not UTF-8, so other
 * bytes are read as Windows-1252. If that is wrong it garbles letters, but no digit or address.
 */
export async function readSheet(path: string, mebibytes: number): Promise<string> {
  const name = nameOf(path);
  const bytes = Buffer.concat(await collect(streamBytes(path), name, mebibytes));
  try {
    return (await collect(decodeText(bytes, name, true), name, mebibytes))
      .join("")
      .replace(/^\uFEFF+/, "");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_ENCODING_INVALID_ENCODED_DATA") throw error;
    return new TextDecoder("windows-1252").decode(bytes).replace(/\r\n?/g, "\n");
  }
}

async function collect<Piece extends string | Uint8Array>(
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
