import { matches } from "../filter/query.js";
import { Doubt, reorganised } from "../nodes/doubt.js";
import { readHeader } from "../nodes/headers.js";
import { mayHold } from "./bloom.js";
import type { ChainLog } from "./chain-logs.js";
import type { LogReader, Reading } from "./log-reader.js";
import type { Span } from "./span.js";

// So many of the newest blocks are checked one by one, at a request or more each.
const LAG_DEPTH = 8;

/**
 * The logs of a span, with its newest blocks checked against their headers. Behind one URL there
 * may be several nodes, and the one that answers may lag or be on another fork.
 */
export function readConfirmed(reader: LogReader, span: Span, head: number): Promise<Reading> {
  const first = Math.max(span.from, head - LAG_DEPTH + 1);
  const newest = Array.from({ length: Math.max(0, span.to - first + 1) }, (_, i) => first + i);
  return reader.node.insist(async () => {
    const reading = await reader.read(span);
    await Promise.all(newest.map((block) => confirmBlock(reader, block, reading.logs)));
    return reading;
  });
}

async function confirmBlock(
  reader: LogReader,
  number: number,
  windowLogs: readonly ChainLog[],
): Promise<void> {
  const header = await readHeader(reader.node, number);
  if (header === undefined) return;
  const { hash, logsBloom } = header;
  const logs = windowLogs.filter((each) => each.blockNumber === number).map(({ log }) => log);
  if (logs.some((log) => (log.blockHash ?? hash) !== hash)) throw reorganised(number);
  if (logsBloom === null) return;

  const isInDoubt = reader.queries.some(
    (query) => !logs.some((log) => matches(query, log)) && mayHold(logsBloom, query),
  );
  if (!isInDoubt) return;
  // Asked by hash, a node that lags has to admit it.
  const byHash = await reader.read({ from: number, to: number, hash });
  if (byHash.logs.length > logs.length) {
    throw new Doubt("node_behind", `The node keeps leaving out logs of block ${number}.`);
  }
}
