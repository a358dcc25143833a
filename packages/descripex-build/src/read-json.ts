import { readFileSync } from "node:fs";
import { ApiError } from "@x/descripex";

/** A JSON file in UTF-8 or, as PowerShell's `>` writes it, UTF-16. */
export function readJson(file: string): unknown {
  const refuse = (problem: string): ApiError => new ApiError("invalid_file", `${file} ${problem}`);
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "EISDIR") throw refuse("is a folder. Name the file.");
    throw refuse(code === "ENOENT" ? "does not exist." : `cannot be read (${code}).`);
  }
  let text: string;
  try {
    text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw refuse("is neither UTF-8 nor UTF-16. Save it as UTF-8.");
  }
  if (text.trim() === "") throw refuse("is empty.");
  try {
    return JSON.parse(text);
  } catch (error) {
    throw refuse(`is not JSON: ${(error as Error).message}`);
  }
}

// JSON starts with an ASCII character, so a zero byte tells UTF-16 even without a byte-order mark.
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff || second === 0) return "utf-16le";
  return first === 0xfe || first === 0 ? "utf-16be" : "utf-8";
}
