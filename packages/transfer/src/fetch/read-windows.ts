import { readHeader, type Span } from "./blocks.js";
import { reorganised } from "./chain-logs.js";
import { readConfirmed } from "./confirm.js";
import type { LogReader } from "./log-reader.js";
import type { Node } from "./node.js";
import { Pace } from "./pace.js";
import { type ScanPlan, scan } from "./scan.js";
import type { Decode, Window } from "./window.js";

// A reorganisation between two replies can lose or double a transfer, though each reply is right.
// So this many of the newest blocks are read as one, and again if the chain changes meanwhile.
const TIP_DEPTH = 64;

/** The windows of the tip that can be trusted, and the error that kept the rest from us. */
interface Tip {
  readonly windows: readonly Window[];
  readonly failure?: { readonly error: unknown };
}

/** The windows of a span, from one version of the chain. `head` is `null` for a block by its hash. */
export async function* readWindows(
  reader: LogReader,
  decode: Decode,
  span: Span,
  head: number | null,
): AsyncGenerator<Window, void> {
  const plan: ScanPlan = {
    pace: new Pace(),
    concurrency: reader.node.concurrency,
    read: async (part) =>
      decode(part, await (head === null ? reader.read(part) : readConfirmed(reader, part, head))),
  };
  if (head === null || span.to <= head - TIP_DEPTH || span.from > span.to) {
    return yield* scan(span, plan);
  }
  const from = Math.max(span.from, head - TIP_DEPTH + 1);
  let tip: Promise<Tip> | undefined;
  const startTip = (): Promise<Tip> => (tip ??= readTip(reader.node, { ...span, from }, plan));
  // The tip takes four round trips, one after another, so it starts before its turn.
  yield* scan({ ...span, to: from - 1 }, { ...plan, onNearEnd: startTip });
  const { windows, failure } = await startTip();
  yield* windows;
  if (failure !== undefined) throw failure.error;
}

// It never rejects, since nobody may be waiting for it yet.
async function readTip(node: Node, span: Span, plan: ScanPlan): Promise<Tip> {
  let failure: Tip["failure"];

  async function attempt(): Promise<Tip> {
    // A block's hash vouches for every block before it.
    const hash = (await readHeader(node, { from: span.to }))?.hash;
    const windows: Window[] = [];
    failure = undefined;
    try {
      for await (const window of scan(span, plan)) windows.push(window);
    } catch (error) {
      failure = { error };
    }
    if (hash !== undefined && windows.length > 0) {
      if ((await readHeader(node, { from: span.to }))?.hash !== hash) throw reorganised(span.to);
    }
    return { windows, failure };
  }

  try {
    return await node.insist(attempt);
  } catch (error) {
    return { windows: [], failure: failure ?? { error } };
  }
}
