import { isUtf8 } from "node:buffer";
import {
  type JSONRPCMessage,
  ProtocolErrorCode,
  parseJSONRPCMessage,
  type RequestId,
} from "@modelcontextprotocol/server";
import { JsonScanner, MAX_VALUES } from "../json-scanner.js";

/** A line that is not taken. */
interface Refusal {
  readonly error: { readonly code: number; readonly message: string };
  /** The request's id, if it could be read. */
  readonly id: RequestId | undefined;
  /** JSON-RPC answers neither a notification nor a response. */
  readonly needsReply: boolean;
}

/** What one line of input came to. */
export type Reading = { readonly message: JSONRPCMessage } | Refusal;

/** The same limit as the official SDKs have. */
const MAX_BYTES = 10 * 2 ** 20;
const NEWLINE = 0x0a;
const { InvalidRequest, ParseError } = ProtocolErrorCode;

/** Reads a message from each line. It keeps no more of a line than a message may have. */
export class MessageReader {
  #buffer = Buffer.alloc(0);
  #size = 0;
  #scanner = new JsonScanner();

  /** The lines that a chunk completes, except blank ones. */
  *read(chunk: Buffer): Generator<Reading> {
    for (let start = 0; start < chunk.length; ) {
      const newline = chunk.indexOf(NEWLINE, start);
      this.#add(chunk.subarray(start, newline === -1 ? undefined : newline));
      if (newline === -1) return;
      yield* this.endLine();
      start = newline + 1;
    }
  }

  /** Ends the line, as the end of the input also does. */
  *endLine(): Generator<Reading> {
    const [buffer, size, scanner] = [this.#buffer, this.#size, this.#scanner];
    [this.#buffer, this.#size, this.#scanner] = [Buffer.alloc(0), 0, new JsonScanner()];
    const reading = readLine(buffer, size, scanner);
    if (reading !== undefined) yield reading;
  }

  #add(part: Buffer): void {
    this.#scanner.add(part);
    const start = this.#size;
    this.#size += part.length;
    if (this.#size > MAX_BYTES) return;
    if (this.#size > this.#buffer.length) {
      this.#buffer = Buffer.concat([this.#buffer], Math.min(2 * this.#size, MAX_BYTES));
    }
    part.copy(this.#buffer, start);
  }
}

function readLine(buffer: Buffer, size: number, scanner: JsonScanner): Reading | undefined {
  const refuse = (code: number, problem: string, advice: string): Refusal =>
    refusal(scanner, { code, message: `The message ${problem}, so nothing ran. ${advice}` });
  if (size > MAX_BYTES) {
    const problem = `has ${size} bytes, over the limit of ${MAX_BYTES} (10 MiB)`;
    return refuse(InvalidRequest, problem, "Send less at a time.");
  }
  if (scanner.values > MAX_VALUES) {
    return refuse(InvalidRequest, `holds more than ${MAX_VALUES} values`, "Send less at a time.");
  }
  const bytes = buffer.subarray(0, size);
  // Decoding would replace the bad bytes, and so change an argument without a word.
  if (!isUtf8(bytes)) return refuse(ParseError, "is not UTF-8", "Encode it as UTF-8.");
  const text = bytes.toString().trim();
  if (text === "") return undefined;
  try {
    return { message: parseJSONRPCMessage(JSON.parse(text)) };
  } catch (error) {
    // Neither error's own words are passed on: they quote the message, which may hold a secret.
    if (error instanceof SyntaxError) {
      return refuse(ParseError, "is not JSON", "Send one JSON object on each line.");
    }
    const advice = text.startsWith("[")
      ? "Send each request of a batch on a line of its own."
      : 'A request has only "jsonrpc": "2.0", an "id", a "method" and an object of "params".';
    return refuse(InvalidRequest, "is not valid in MCP", advice);
  }
}

function refusal(scanner: JsonScanner, error: Refusal["error"]): Refusal {
  const { id, method, ...others } = scanner.topLevel() ?? {};
  const isNotification = id === undefined && typeof method === "string";
  const isResponse = method === undefined && ("result" in others || "error" in others);
  return {
    error,
    id: typeof id === "string" || Number.isSafeInteger(id) ? (id as RequestId) : undefined,
    needsReply: !isNotification && !isResponse,
  };
}
