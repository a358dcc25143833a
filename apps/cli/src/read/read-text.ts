import { createReadStream } from "node:fs";
import { ApiError } from "@x/onchain/descripex";
import { fileError } from "../failure.js";
import { decodeText } from "./decode-text.js";

/** What messages call a path. `-` is standard input. */
export function nameOf(path: string): string {
  return path === "-" ? "standard input" : path;
}

/** A file's text, piece by piece. Every file that a user names is read through here. */
export async function* streamText(
  path: string,
  name = nameOf(path),
  fatal = false,
): AsyncGenerator<string> {
  try {
    yield* decodeText(path === "-" ? process.stdin : createReadStream(path), name, fatal);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_ENCODING_INVALID_ENCODED_DATA") {
      throw fileError(error, "read", name);
    }
    throw new ApiError("invalid_input", `Cannot read ${name} as text. Save it as UTF-8.`);
  }
}

/** A file's whole text, refused as soon as it passes `mebibytes`. */
export async function readText(
  path: string,
  mebibytes: number,
  name = nameOf(path),
): Promise<string> {
  let text = "";
  for await (const piece of streamText(path, name, true)) {
    text += piece;
    if (text.length > mebibytes * 2 ** 20) {
      throw new ApiError(
        "invalid_input",
        `Cannot read ${name}: it is over the limit of ${mebibytes} MiB. Is it the right file?`,
      );
    }
  }
  return text.replace(/^\uFEFF+/, "");
}
