import { createHash, type Hash } from "node:crypto";
import { createReadStream } from "node:fs";
import type { Format } from "../../options/format.js";

/** The start of an output file, up to the end of a transfer. */
export interface Prefix {
  readonly transfers: number;
  readonly bytes: number;
  /** Of those bytes. Copy it before adding more. */
  readonly digest: Hash;
}

// Each transfer is one line. Only a symbol is free text, and it comes after the block.
const BLOCK_OF_ROW: Readonly<Record<Format, RegExp>> = {
  jsonl: /"blockNumber":(\d+)/,
  json: /"blockNumber":(\d+)/,
  csv: /^(?:[^,]*,){8}(\d+),/,
  table: /^(\d+) /,
};

/** The start of a file that holds nothing. */
export function emptyPrefix(): Prefix {
  return { transfers: 0, bytes: 0, digest: createHash("sha256") };
}

/** The part of a file that holds its transfers up to a block. `known` is a part that ends no later. */
export async function prefixUpTo(
  path: string,
  format: Format,
  toBlock: number,
  known: Prefix,
): Promise<Prefix> {
  let { transfers, bytes } = known;
  const digest = known.digest.copy();
  // A head, or the comma between two objects: it belongs to the transfer that follows.
  let pending = "";
  for await (const line of linesOf(path, known.bytes)) {
    const block = BLOCK_OF_ROW[format].exec(line)?.[1];
    if (Number(block) > toBlock) break;
    const own = block === undefined ? "" : format === "json" ? line.replace(/,?\n$/, "") : line;
    if (own !== "") {
      digest.update(pending + own, "latin1");
      bytes += pending.length + own.length;
      transfers++;
      pending = "";
    }
    pending += line.slice(own.length);
  }
  return { transfers, bytes, digest };
}

// With their ends, and a character for each byte.
async function* linesOf(path: string, start: number): AsyncGenerator<string, void> {
  let rest = "";
  for await (const chunk of createReadStream(path, { start, encoding: "latin1" })) {
    const lines = (rest + chunk).split("\n");
    rest = lines.pop() as string;
    for (const line of lines) yield `${line}\n`;
  }
  yield rest;
}
