import { type BlockHeader, requireBlock } from "@x/evm";
import type { ChainLog } from "../logs/chain-logs.js";
import { findsKnownLog } from "../logs/log-index.js";
import type { LogReader } from "../logs/log-reader.js";
import type { Span } from "../logs/span.js";
import { reorganised } from "../nodes/doubt.js";
import type { Node } from "../nodes/node.js";

// So many of the newest blocks are always checked one by one, and older ones so many at a time.
const LAG_DEPTH = 8;
// On a fast chain a short lag spans many blocks, so those of these last seconds are checked too.
const LAG_SECONDS = 5;
// By our own clock, a block of this many seconds ago is not new, even on a chain that stands still.
const SETTLED_SECONDS = 60;

/**
 * The logs of a span, with any that the node left out of its newest blocks. Behind one URL there may
 * be several nodes, and the one that answered may lag or be on another fork. `top` is the header of
 * the span's last block, or of a later one.
 */
export async function confirmNewest(
  reader: LogReader,
  span: Span,
  given: readonly ChainLog[],
  { top, head }: { readonly top: BlockHeader; readonly head: number },
): Promise<ChainLog[]> {
  const { node, witness } = reader;
  const first = Math.max(span.from, Math.min(top.number, head - LAG_DEPTH + 1));
  let batch = [top, ...(await readAncestors(node, top, first))];
  const headers = [...batch];
  // A node indexes blocks in order, so a log shows that it had all the blocks before that one.
  const floor = given.at(-1)?.blockNumber ?? span.from;
  let isLagging = false;
  for (let oldest = batch.at(-1) as BlockHeader; oldest.number > floor; ) {
    if (!isNew(oldest, top)) {
      const sample = batch.findLast(({ transactions }) => transactions?.length);
      const isFound: boolean | undefined = sample && (await findsKnownLog(node, sample));
      isLagging = isFound === undefined ? isLagging : !isFound;
      if (!isLagging) break;
    }
    batch = await readAncestors(node, oldest, Math.max(floor, oldest.number - LAG_DEPTH));
    headers.push(...batch);
    oldest = batch.at(-1) as BlockHeader;
  }

  const checked = headers.filter(({ number }) => number <= span.to).reverse();
  const newest = await Promise.all(
    checked.map(async (header) => {
      const { number, hash } = header;
      const own = given.filter(({ blockNumber }) => blockNumber === number);
      if (own.some(({ log }) => (log.blockHash ?? hash) !== hash)) throw reorganised(number);
      return witness.complete(header, own);
    }),
  );
  const lowest = checked[0]?.number ?? Infinity;
  return [...given.filter(({ blockNumber }) => blockNumber < lowest), ...newest.flat()];
}

// The headers from a block's parent down to `lowest`.
async function readAncestors(
  node: Node,
  child: BlockHeader,
  lowest: number,
): Promise<BlockHeader[]> {
  const numbers = Array.from({ length: child.number - lowest }, (_, i) => child.number - 1 - i);
  const headers = await Promise.all(numbers.map((number) => requireBlock(node, number)));
  for (const [i, { number, hash }] of headers.entries()) {
    if (((headers[i - 1] ?? child).parentHash ?? hash) !== hash) throw reorganised(number);
  }
  return headers;
}

function isNew({ timestamp }: BlockHeader, top: BlockHeader): boolean {
  if (timestamp === null || top.timestamp === null) return false;
  return timestamp > Math.max(top.timestamp - LAG_SECONDS, Date.now() / 1000 - SETTLED_SECONDS);
}
