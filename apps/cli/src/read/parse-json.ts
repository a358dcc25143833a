import { JSONParser } from "@streamparser/json";
import { inputError } from "@x/log-files/text";
import { checkCapacity } from "./capacity.js";
import { countOf } from "./read-text.js";

/** One JSON value. The platform's error is not passed on: it quotes the text, and may give no place. */
export function parseJson(text: string, name: string): unknown {
  if (text.trim() === "") throw inputError(name, "this is empty, where JSON should be.");
  checkCapacity(name, valuesIn(text), "values");
  try {
    return JSON.parse(text);
  } catch {
    throw inputError(`${name}, line ${faultyLine(text)}`, "this is not valid JSON.");
  }
}

// At most: a comma or a bracket within a string counts too.
function valuesIn(text: string): number {
  return 1 + countOf(",", text) + countOf("[", text) + countOf("{", text);
}

function faultyLine(text: string): number {
  const parser = new JSONParser({ paths: [], stringBufferSize: 2 ** 16 });
  let number = 0;
  for (const [line] of `${text.trimEnd()}\n`.matchAll(/[^\n]*\n/g)) {
    number++;
    try {
      if (line !== "\n") parser.write(line);
    } catch {
      break;
    }
  }
  return number;
}
