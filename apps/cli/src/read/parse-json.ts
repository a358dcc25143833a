import { JSONParser } from "@streamparser/json";
import { inputError } from "@x/log-files/text";

/** One JSON value. The platform's error is not passed on: it quotes the text, and may give no place. */
export function parseJson(text: string, name: string): unknown {
  if (text.trim() === "") throw inputError(name, "this is empty, where JSON should be.");
  try {
    return JSON.parse(text);
  } catch {
    throw inputError(`${name}, line ${faultyLine(text)}`, "this is not valid JSON.");
  }
}

function faultyLine(text: string): number {
  const parser = new JSONParser({ paths: [] });
  const lines = text.trimEnd().split("\n");
  for (const [index, line] of lines.entries()) {
    try {
      parser.write(`${line}\n`);
    } catch {
      return index + 1;
    }
  }
  return lines.length;
}
