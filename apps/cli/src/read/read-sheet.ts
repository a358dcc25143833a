import { collect, decodeWhole, nameOf, streamBytes } from "./read-text.js";

/**
 * The text of a file that a spreadsheet may have saved. Excel's plain "CSV" is not UTF-8, so other
 * bytes are read as Windows-1252. If that is wrong it garbles letters, but no digit or address.
 */
export async function readSheet(path: string, mebibytes: number): Promise<string> {
  const name = nameOf(path);
  const bytes = Buffer.concat(await collect(streamBytes(path), name, mebibytes));
  const text = await decodeWhole(bytes, name, mebibytes);
  if (text !== null) return text;
  return (await decodeWhole(new TextDecoder("windows-1252").decode(bytes), name, mebibytes)) ?? "";
}
