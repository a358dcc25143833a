import { createReadStream } from "node:fs";
import { decodeText } from "@x/log-files/text";
import { ApiError } from "@x/onchain/descripex";
import { fileError } from "../failure.js";

/** What messages call a path. `-` is standard input. */
export function nameOf(path: string): string {
  return path === "-" ? "standard input" : path;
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
  let text = "";
  try {
    for await (const piece of decodeText(streamBytes(path, name), name, true)) {
      text += piece;
      if (text.length > mebibytes * 2 ** 20) {
        throw new ApiError(
          "invalid_input",
          `Cannot read ${name}: it is over the limit of ${mebibytes} MiB. Is it the right file?`,
        );
      }
    }
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_ENCODING_INVALID_ENCODED_DATA") throw error;
    throw new ApiError("invalid_input", `Cannot read ${name} as text. Save it as UTF-8.`);
  }
  return text.replace(/^\uFEFF+/, "");
}
