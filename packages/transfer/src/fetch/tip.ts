// Near the head, replies that are each right can add up to a wrong answer: the chain reorganises
// between two of them, or one comes from a node that lags and says [] for what it has not seen.
import { matches } from "../filter/query.js";
import { readHeader, type Span } from "./blocks.js";
import { mayHold } from "./bloom.js";
import { type ChainLog, reorganised } from "./chain-logs.js";
import type { LogReader } from "./log-reader.js";
import { Doubt } from "./node.js";
import type { Pace } from "./pace.js";
import { scan, type Window } from "./scan.js";

/** How many of the newest blocks are read as one, and again if the chain changes meanwhile. */
export const TIP_DEPTH = 64;
// How many of those are checked one by one, at a request or more each.
const LAG_DEPTH = 8;

/** The windows of the tip that can be trusted, and the error that kept the rest from us. */
export interface Tip {
  readonly windows: readonly Window[];
  readonly failure?: { readonly error: unknown };
}

/** Reads a span within {@link TIP_DEPTH} of `head` from one version of the chain. It never rejects. */
export async function readTip(
  reader: LogReader,
  pace: Pace,
  span: Span,
  head: number,
): Promise<Tip> {
  const { node } = reader;
  let failure: Tip["failure"];

  async function attempt(): Promise<Tip> {
    // A block's hash vouches for every block before it.
    const before = await readHeader(node, { from: span.to });
    const windows: Window[] = [];
    failure = undefined;
    try {
      for await (const window of scan(reader, pace, span)) windows.push(window);
    } catch (error) {
      failure = { error };
    }
    if (before?.hash === undefined || windows.length === 0) return { windows, failure };

    const checks = windows.flatMap(({ from, to, logs }) =>
      Array.from({ length: to - from + 1 }, (_, i) => from + i)
        .filter((block) => block > head - LAG_DEPTH)
        .map((block) => confirmBlock(reader, block, logs)),
    );
    const [after] = await Promise.all([readHeader(node, { from: span.to }), ...checks]);
    if (after?.hash !== before.hash) throw reorganised(span.to);
    return { windows, failure };
  }

  try {
    return await node.insist(attempt);
  } catch (error) {
    return { windows: [], failure: failure ?? { error } };
  }
}

async function confirmBlock(
  reader: LogReader,
  number: number,
  windowLogs: readonly ChainLog[],
): Promise<void> {
  const { hash, logsBloom } = (await readHeader(reader.node, { from: number })) ?? {};
  if (hash === undefined) return;
  const logs = windowLogs.filter((each) => each.blockNumber === number).map(({ log }) => log);
  if (logs.some((log) => (log.blockHash ?? hash) !== hash)) throw reorganised(number);
  if (logsBloom === undefined) return;

  const isInDoubt = reader.queries.some(
    (query) => !logs.some((log) => matches(query, log)) && mayHold(logsBloom, query),
  );
  // Asked by hash, a node that lags has to admit it.
  if (isInDoubt && (await reader.read({ from: number, to: number, hash })).length > logs.length) {
    throw new Doubt("node_behind", `The node keeps leaving out logs of block ${number}.`);
  }
}
