import type { ChainLog } from "../logs/chain-logs.js";
import type { LogReader } from "../logs/log-reader.js";
import { type Span, TIP_DEPTH } from "../logs/span.js";
import { reorganised } from "../nodes/doubt.js";
import { readHeader, requireSettled } from "../nodes/headers.js";
import type { Found, Pool } from "../pool/pool.js";
import { scan } from "../pool/scan.js";
import { oldSpread, Spread } from "../pool/spread.js";
import { confirmNewest } from "./confirm-newest.js";
import type { Range } from "./resolve-range.js";
import type { Decode, Window } from "./window.js";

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
    const { logs } = await pool.read((reader) =>
      reader.node.insist(() => readBlock(reader, span, pool.opinions > 1)),
    );
    return yield decode(span, logs);
  }
  const from = Math.max(span.from, head - TIP_DEPTH + 1);
  const older = { ...span, to: Math.min(span.to, from - 1) };
  const plan = {
    spread: oldSpread(pool, older, (reader, part) => requireSettled(reader.node, part.to, head)),
    keep: (part: Span, { logs }: Found) => decode(part, logs),
    newestFirst,
  };
  if (span.to <= head - TIP_DEPTH || span.from > span.to) return yield* scan(span, plan);

  let tip: Promise<Tip<Item>> | undefined;
  const startTip = (): Promise<Tip<Item>> =>
    (tip ??= readTip(pool, decode, { ...span, from }, head));
  // The tip takes five round trips, one after another, so it starts before its turn.
  if (!newestFirst) yield* scan(older, { ...plan, onNearEnd: startTip });
  const { window, failure } = await startTip();
  if (window !== undefined && !(newestFirst && failure)) yield window;
  if (failure !== undefined) throw failure.error;
  if (newestFirst) yield* scan(older, plan);
}

async function readBlock(reader: LogReader, block: Span, isCompared: boolean): Promise<ChainLog[]> {
  const { logs } = await reader.read(block);
  // Few nodes keep the receipts of a block that has left the chain.
  if (isCompared || logs.some(({ log }) => log.removed)) return logs;
  const header = await readHeader(reader.node, block.hash ?? block.from);
  return header === undefined ? logs : reader.witness.complete(header, logs);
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

  // Nodes are cross-checked on what eth_getLogs gave, so that one that leaves logs out is named.
  const confirmed = new Map<LogReader, ChainLog[]>();

  async function attempt(reader: LogReader): Promise<ChainLog[]> {
    const { node } = reader;
    await requireSettled(node, span.to, head);
    // A block's hash vouches for every block before it.
    const top = await readHeader(node, span.to);
    const spread = new Spread(pool.only(reader), (_, each) => node.insist(() => reader.read(each)));
    const windows: (Span & Found)[] = [];
    let failure: Tip<Item>["failure"];
    try {
      const keep = (each: Span, found: Found) => ({ ...each, ...found });
      for await (const window of scan(span, { spread, keep })) windows.push(window);
    } catch (error) {
      if (windows.length === 0 || pool.opinions > 1) throw error;
      failure = { error };
    }
    const done = { from: span.from, to: (windows.at(-1) as Span).to };
    const given = windows.flatMap((window) => window.logs);
    const logs = top ? await confirmNewest(reader, done, given, { top, head }) : given;
    if (top && (await readHeader(node, span.to))?.hash !== top.hash) throw reorganised(span.to);
    confirmed.set(reader, logs);
    if (failure === undefined) return given;
    part = decode(done, logs);
    throw failure.error;
  }

  try {
    const work = (reader: LogReader) => reader.node.insist(() => attempt(reader));
    const { readers } = await pool.read(work, { first: pool.furthestFirst(), isNearHead: true });
    return { window: decode(span, confirmed.get(readers[0] as LogReader) as ChainLog[]) };
  } catch (error) {
    return { window: part, failure: { error } };
  }
}
