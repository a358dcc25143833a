import { ApiError } from "@x/descripex";

/** What a file holds: its text, its bytes, or a stream of them. A string is never a path. */
export type FileContent =
  string | Uint8Array | Blob | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>;

type Chunks = AsyncIterable<Uint8Array>;

/** A file's bytes, unpacked if they are gzip, and the first four of them in hex. */
export async function openBytes(
  content: Exclude<FileContent, string>,
  name: string,
): Promise<[start: string, chunks: Chunks]> {
  const [start, chunks] = await peek(chunksOf(content));
  return start.startsWith("1f8b") ? peek(gunzip(chunks, name)) : [start, chunks];
}

async function* chunksOf(content: Exclude<FileContent, string>): Chunks {
  if (content instanceof Uint8Array) yield content;
  else if (content instanceof Blob) yield* chunksOf(content.stream());
  else if (content instanceof ReadableStream) {
    // Safari cannot iterate a stream.
    const reader = content.getReader();
    try {
      for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
    } finally {
      reader.cancel().catch(() => {});
    }
  } else {
    // A stream of Node's that was given an encoding has already made text of its bytes.
    for await (const chunk of content as AsyncIterable<Uint8Array | string>) {
      yield typeof chunk === "string" ? new TextEncoder().encode(chunk) : chunk;
    }
  }
}

async function* gunzip(chunks: Chunks, name: string): Chunks {
  try {
    yield* gunzipInNode(chunks) ?? gunzipInBrowser(chunks);
  } catch (error) {
    const { code } = error as { code?: unknown };
    // A browser has one error for both faults. Any other error is the source's own.
    if (!(error instanceof TypeError || /^Z_/.test(`${code}`))) throw error;
    const fault = code === "Z_BUF_ERROR" ? "cut short" : "damaged";
    throw new ApiError("file_error", `Cannot read ${name}: the gzip data is ${fault}.`);
  }
}

// Unlike a browser's, it reads archives that were joined end to end, and says what is wrong.
function gunzipInNode(chunks: Chunks): Chunks | undefined {
  const zlib = globalThis.process?.getBuiltinModule?.("node:zlib");
  if (zlib === undefined) return undefined;
  const { pipeline, Readable } = process.getBuiltinModule("node:stream");
  const source = Readable.from(chunks, { objectMode: false });
  return pipeline(source, zlib.createGunzip({ chunkSize: 2 ** 16 }), () => {});
}

function gunzipInBrowser(chunks: Chunks): Chunks {
  const { readable, writable } = new DecompressionStream("gzip");
  const writer = writable.getWriter();
  async function feed(): Promise<void> {
    for await (const chunk of chunks) await writer.write(chunk as Uint8Array<ArrayBuffer>);
    await writer.close();
  }
  feed().catch((error) => writer.abort(error).catch(() => {}));
  return chunksOf(readable);
}

async function peek(chunks: Chunks): Promise<[start: string, chunks: Chunks]> {
  const iterator = chunks[Symbol.asyncIterator]();
  const head: Uint8Array[] = [];
  let start = "";
  while (start.length < 8) {
    const next = await iterator.next();
    if (next.done) break;
    // A source may fill the same buffer again once it is asked for more.
    head.push(next.value.length < 4 ? Uint8Array.from(next.value) : next.value);
    for (const byte of next.value.subarray(0, 4)) start += byte.toString(16).padStart(2, "0");
  }
  async function* all(): Chunks {
    try {
      yield* head;
      yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  return [start.slice(0, 8), all()];
}
