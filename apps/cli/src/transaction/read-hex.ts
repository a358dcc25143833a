import { inputError } from "@x/log-files/text";
import { isRecord } from "@x/onchain/toolkit";
import { usageError } from "../failure.js";
import { parseJson } from "../read/parse-json.js";
import { nameOf, readText } from "../read/read-text.js";

const MEBIBYTES = 16;

/** Hex as it was typed, or from `@FILE`, where JSON may hold it under `key`, as our output does. */
export async function readHex(typed: string, key: "raw" | "data"): Promise<string> {
  if (!typed.startsWith("@")) return typed.trim();
  const file = typed.slice(1);
  if (file === "-" && process.stdin.isTTY) throw usageError("Give the hex, or pipe it in.");
  const text = (await readText(file, MEBIBYTES)).trim();
  if (text === "") throw inputError(nameOf(file), "this is empty, where hex should be.");
  if (!/^["{]/.test(text)) return text.replace(/\s+/g, "");
  const value = parseJson(text, nameOf(file));
  const hex = isRecord(value) ? value[key] : value;
  if (typeof hex === "string") return hex;
  throw usageError(`The JSON in ${nameOf(file)} has no "${key}".`);
}
