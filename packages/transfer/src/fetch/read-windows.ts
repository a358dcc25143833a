import type { ChainLog } from "../logs/chain-logs.js";
import { readConfirmed } from "../logs/confirm.js";
import type { LogReader } from "../logs/log-reader.js";
import type { Span } from "../logs/span.js";
import { reorganised } from "../nodes/doubt.js";
import { readHeader } from "../nodes/headers.js";
import type { Found, Pool } from "../pool/pool.js";
import { scan } from "../pool/scan.js";
import { Spread } from "../pool/spread.js";
import type { Range } from "./resolve-range.js";
import type { Decode, Window } from "./window.js";

/**
 * Nodes are taken to agree on all blocks but this many of the newest. A reorganisation between two
 * replies can lose or double a transfer there, though each reply is right.
 */
export const TIP_DEPTH = 64;

/** The part of the tip that can be trusted, and the error that kept the rest from us. */
interface Tip<Item> {
  readonly window: Window<Item> | undefined;
  readonly failure?: { readonly error: unknown };
}

/** The windows of a range, from one version of the chain. */
export async function* readWindows<Item>(
  pool: Pool,
  decode: Decode<Item>,
  { span, head }: Range,
  newestFirst: boolean,
): AsyncGenerator<Window<Item>, void> {
  if (head === null) {
    const { logs } = await pool.read(
      async (reader) => (await reader.node.insist(() => reader.read(span))).logs,
    );
    return yield decode(span, logs);
  }
  const plan = {
    spread: new Spread(pool, (reader, part) => readConfirmed(reader, part, head)),
    keep: (part: Span, { logs }: Found) => decode(part, logs),
    newestFirst,
  };
  if (span.to <= head - TIP_DEPTH || span.from > span.to) return yield* scan(span, plan);

  const from = Math.max(span.from, head - TIP_DEPTH + 1);
  const older = { ...span, to: from - 1 };
  let tip: Promise<Tip<Item>> | undefined;
  const startTip = (): Promise<Tip<Item>> =>
    (tip ??= readTip(pool, decode, { ...span, from }, head));
  // The tip takes four round trips, one after another, so it starts before its turn.
  if (!newestFirst) yield* scan(older, { ...plan, onNearEnd: startTip });
  const { window, failure } = await startTip();
  if (window !== undefined && !(newestFirst && failure)) yield window;
  if (failure !== undefined) throw failure.error;
  if (newestFirst) yield* scan(older, plan);
}

// The tip is read as one, from one node, and again if the chain changes meanwhile.
// This never rejects, since nobody may be waiting for it yet.
async function readTip<Item>(
  pool: Pool,
  decode: Decode<Item>,
  span: Span,
  head: number,
): Promise<Tip<Item>> {
  let part: Window<Item> | undefined;

  async function attempt(reader: LogReader): Promise<ChainLog[]> {
    // A block's hash vouches for every block before it.
    const askHash = async () => (await readHeader(reader.node, span.to))?.hash;
    const hash = await askHash();
    const spread = new Spread(pool.only(reader), (_, each) => readConfirmed(reader, each, head));
    const windows: (Span & Found)[] = [];
    let failure: Tip<Item>["failure"];
    try {
      const keep = (each: Span, found: Found) => ({ ...each, ...found });
      for await (const window of scan(span, { spread, keep })) windows.push(window);
    } catch (error) {
      if (windows.length === 0 || pool.opinions > 1) throw error;
      failure = { error };
    }
    if (hash !== undefined && (await askHash()) !== hash) throw reorganised(span.to);
    const logs = windows.flatMap((window) => window.logs);
    if (failure === undefined) return logs;
    part = decode({ from: span.from, to: (windows.at(-1) as Span).to }, logs);
    throw failure.error;
  }

  try {
    const work = (reader: LogReader) => reader.node.insist(() => attempt(reader));
    return { window: decode(span, (await pool.read(work, { isNearHead: true })).logs) };
  } catch (error) {
    return { window: part, failure: { error } };
  }
}
