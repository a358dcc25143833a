import { inputError } from "./input-error.js";

// The whole file is held as one string, and browsers end strings at about 512 MB.
const LIMIT_MB = 200;

const NOT_TEXT: Readonly<Record<string, string>> = {
  "504b0304": "a zip archive or an Excel workbook. Unpack it, or save it as CSV",
  d0cf11e0: "an Excel workbook. Save it as CSV",
  "50415231": "a Parquet file. Export it as CSV or JSON Lines",
  fffe0000: "UTF-32 text. Save it as UTF-8",
  "0000feff": "UTF-32 text. Save it as UTF-8",
};

/** A file's text, from UTF-8 or UTF-16, with or without a byte-order mark. */
export async function fileText(file: File): Promise<string> {
  if (file.size > LIMIT_MB * 1e6) {
    throw inputError(file.name, `this is over ${LIMIT_MB} MB. "onchain parse" reads any size.`);
  }
  const bytes = await file.arrayBuffer().catch(() => {
    throw inputError(file.name, "this cannot be read. If it is a folder, drop the files in it.");
  });
  const start = Array.from(new Uint8Array(bytes.slice(0, 4)), (byte) =>
    byte.toString(16).padStart(2, "0"),
  ).join("");
  const what = start.startsWith("1f8b") ? "a gzip archive. Unpack it first" : NOT_TEXT[start];
  if (what !== undefined) throw inputError(file.name, `this is ${what}.`);
  // Logs are ASCII, so its zero bytes give UTF-16 away, and a legacy code page does no harm.
  const isBigEndian = /^(feff|00)/.test(start);
  const isLittleEndian = /^(fffe|..00)/.test(start);
  return new TextDecoder(isBigEndian ? "utf-16be" : isLittleEndian ? "utf-16le" : "utf-8").decode(
    bytes,
  );
}
