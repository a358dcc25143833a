import type { Readable, Writable } from "node:stream";
import type { JSONRPCMessage, Transport } from "@modelcontextprotocol/server";
import { MessageReader, type Reading } from "./message-reader.js";

/** The streams of a process. */
interface Streams {
  readonly stdin: Readable;
  readonly stdout: Writable;
  readonly stderr: Writable;
}

// To close cancels what is still running, so this lets the requests of a short pipe finish first.
const GRACE_MS = 1000;
// A client may write many requests before it reads a reply, so reading stops only at this backlog.
const MAX_UNREAD_OUTPUT = 16 * 2 ** 20;

/**
 * MCP on standard input and output. The SDK's own transport drops a malformed line without a reply,
 * and closes without a word on a long one.
 */
export class StdioTransport implements Transport {
  onmessage?: Transport["onmessage"];
  onerror?: Transport["onerror"];
  onclose?: Transport["onclose"];
  readonly #streams: Streams;
  // Taken once, so that a program can then divert what other code prints.
  readonly #writeOutput: Writable["write"];
  readonly #reader = new MessageReader();
  readonly #unanswered = new Set<unknown>();
  #isClosed = false;

  constructor(streams: Streams) {
    this.#streams = streams;
    this.#writeOutput = streams.stdout.write.bind(streams.stdout);
  }

  async start(): Promise<void> {
    const { stdin, stdout, stderr } = this.#streams;
    stdin.on("data", this.#onData).once("end", this.#onEnd).resume();
    stdin.on("error", (error) => this.#stop("standard input cannot be read", error));
    stdout.on("error", (error) => this.#stop("standard output cannot be written", error));
    // A log that nobody reads is no reason to stop.
    stderr.on("error", () => {});
  }

  async send(message: JSONRPCMessage): Promise<void> {
    if (this.#isClosed) throw new Error("The transport is closed.");
    if ("id" in message && !("method" in message)) this.#unanswered.delete(message.id);
    await new Promise<void>((resolve, reject) =>
      this.#write(message, (error) => (error ? reject(error) : resolve())),
    );
  }

  async close(): Promise<void> {
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.#streams.stdin.off("data", this.#onData).off("end", this.#onEnd).pause();
    const { size } = this.#unanswered;
    if (size > 0) {
      this.#log(
        `Requests left unanswered: ${size}. They are cancelled, but may have taken effect.`,
      );
    }
    this.onclose?.();
  }

  readonly #onData = (chunk: Buffer | string): void => {
    const { stdin, stdout } = this.#streams;
    for (const reading of this.#reader.read(Buffer.from(chunk))) this.#take(reading);
    if (stdout.writableLength <= MAX_UNREAD_OUTPUT) return;
    stdin.pause();
    stdout.once("drain", () => this.#isClosed || stdin.resume());
  };

  readonly #onEnd = (): void => {
    for (const reading of this.#reader.endLine()) this.#take(reading);
    setTimeout(() => {
      // With all answered, this is how a client asks a server to end, and no fault.
      if (this.#unanswered.size > 0) this.#stop("the client has closed standard input");
      else void this.close();
    }, GRACE_MS).unref();
  };

  #take(reading: Reading): void {
    if ("message" in reading) {
      this.#track(reading.message);
      this.onmessage?.(reading.message);
      return;
    }
    const { id, error, needsReply } = reading;
    // MCP leaves out an id that is unknown, and its clients refuse JSON-RPC's `null`.
    if (needsReply) this.#write({ jsonrpc: "2.0", id, error });
    // Lines that nobody reads would pile up in memory.
    if (!this.#streams.stderr.writableNeedDrain) this.#log(error.message);
    this.onerror?.(new Error(error.message));
  }

  #track(message: JSONRPCMessage): void {
    if (!("method" in message)) return;
    if ("id" in message) this.#unanswered.add(message.id);
    else if (message.method === "notifications/cancelled") {
      this.#unanswered.delete(message.params?.requestId);
    }
  }

  #stop(why: string, error?: NodeJS.ErrnoException): void {
    if (this.#isClosed) return;
    this.#log(`The MCP server stops: ${why}${error ? ` (${error.code ?? error.message})` : ""}.`);
    if (error) this.onerror?.(error);
    void this.close();
  }

  #write(message: JSONRPCMessage, done?: (error: Error | null | undefined) => void): void {
    this.#writeOutput(`${JSON.stringify(message)}\n`, done);
  }

  #log(line: string): void {
    this.#streams.stderr.write(`${line}\n`);
  }
}
