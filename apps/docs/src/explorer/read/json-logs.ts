import { JSONParser } from "@streamparser/json";
import { inputError, type Placed } from "./input-error.js";

const WRAPPERS = ["result", "logs", "receipts", "items"];

/** The logs in any run of JSON values: logs, receipts, replies of a node, or lists of them. */
export function jsonLogs(text: string, name: string): Placed[] {
  const logs: Placed[] = [];
  const waiting = parseValues(text, name).reverse();
  while (waiting.length > 0) {
    const value = waiting.pop();
    const inner = Array.isArray(value) ? value : unwrap(value, name);
    if (inner === undefined) logs.push({ log: value, place: `${name}, log ${logs.length + 1}` });
    else for (const item of inner.toReversed()) waiting.push(item);
  }
  return logs;
}

// Amounts are hex in a log. Its only numbers are counters, and the parser refuses a rounded one.
function parseValues(text: string, name: string): unknown[] {
  const lines = text.split("\n");
  try {
    return [JSON.parse(text)];
  } catch {}
  try {
    return lines.filter((line) => line.trim() !== "").map((line) => JSON.parse(line));
  } catch {}
  // Slower, but it takes indented values end to end, and finds the line of a fault.
  const values: unknown[] = [];
  const parser = new JSONParser({ separator: "", paths: ["$"] });
  parser.onValue = ({ value }) => values.push(value);
  for (const [index, line] of lines.entries()) {
    try {
      parser.write(`${line}\n`);
    } catch {
      throw inputError(`${name}, line ${index + 1}`, "this is not valid JSON.");
    }
  }
  try {
    parser.end();
  } catch {
    throw inputError(name, "the JSON stops in the middle of a value. Was it cut short?");
  }
  return values;
}

function unwrap(value: unknown, name: string): unknown[] | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  const reply = value as Readonly<Record<string, unknown>>;
  const failure = failureOf(reply);
  if (failure !== undefined) {
    const words = typeof failure === "string" ? failure : JSON.stringify(failure);
    throw inputError(name, `the reply holds an error, not logs: ${words.slice(0, 300)}`);
  }
  if (reply.result === null) {
    throw inputError(name, "the reply's result is null, so the node did not have it. Ask again.");
  }
  const inner = WRAPPERS.map((key) => reply[key]).find((each) => each instanceof Object);
  return inner === undefined ? undefined : [inner];
}

function failureOf({ error, status, message, result }: Readonly<Record<string, unknown>>): unknown {
  if (error) return (error as { message?: unknown }).message || error;
  // Etherscan and its kin answer status 0 both to a failure and to a search with no match.
  if (`${status}` !== "0" || typeof message !== "string") return undefined;
  if (Array.isArray(result) && /^no \w+ found/i.test(message)) return undefined;
  return typeof result === "string" ? result : message;
}
