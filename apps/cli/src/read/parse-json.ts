import { inputError } from "./record.js";

/** One JSON value. The platform's error is not passed on, since it quotes the text. */
export function parseJson(text: string, name: string): unknown {
  if (text.trim() === "") throw inputError(name, "this is empty, where JSON should be.");
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = /at position (\d+)/.exec(String(error))?.[1];
    if (position === undefined) throw inputError(name, "this is not valid JSON.");
    const lines = text.slice(0, Number(position)).split("\n");
    const place = `${name}, line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
    throw inputError(place, "this is not valid JSON.");
  }
}
