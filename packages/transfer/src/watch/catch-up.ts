import type { Decode, Window } from "../fetch/window.js";
import type { ChainLog } from "../logs/chain-logs.js";
import type { LogReader } from "../logs/log-reader.js";
import type { Span } from "../logs/span.js";
import { reorganised } from "../nodes/doubt.js";
import type { Found, Pool } from "../pool/pool.js";
import { scan } from "../pool/scan.js";
import { oldSpread } from "../pool/spread.js";
import type { Transfer } from "../transfer.js";
import { isOnChain } from "./link.js";
import { type Anchor, anchorOf } from "./trail.js";

/** The transfers of some blocks, and what their logs say of the blocks' hashes. */
export interface AnchoredWindow extends Window<Transfer> {
  readonly anchors: readonly Anchor[];
}

/**
 * The windows of a span, read in ranges. `pin` is at or above its end. A window is given only if
 * each node that read it had that block both before and after, so all are of the pin's chain.
 */
export async function* catchUp(
  pool: Pool,
  decode: Decode<Transfer>,
  span: Span,
  pin: Anchor,
): AsyncGenerator<AnchoredWindow, void> {
  // One check serves all the windows that were read before it began, so most need none of their own.
  let windowsRead = 0;
  const vouched = new Map<LogReader, number>();
  const admitted = new Map<LogReader, Promise<void>>();

  async function check(reader: LogReader): Promise<void> {
    const upTo = windowsRead;
    if (!(await isOnChain(reader.node, pin))) throw reorganised(pin.number);
    vouched.set(reader, upTo);
  }

  const spread = oldSpread(pool, span, async (reader) => {
    const admission = admitted.get(reader) ?? check(reader);
    admitted.set(reader, admission);
    await admission.catch((error: unknown) => {
      admitted.delete(reader);
      throw error;
    });
  });
  const keep = (part: Span, { logs, readers }: Found) => ({
    window: { ...decode(part, logs), anchors: anchorsIn(logs, pin) },
    readers,
    count: ++windowsRead,
  });

  for await (const { window, readers, count } of scan(span, { spread, keep })) {
    await Promise.all(readers.filter((each) => (vouched.get(each) ?? 0) < count).map(check));
    yield window;
  }
}

// With these, a rollback never reaches past a transfer that still stands.
function anchorsIn(logs: readonly ChainLog[], pin: Anchor): Anchor[] {
  return logs.flatMap(({ blockNumber: number, log: { blockHash: hash } }, i) => {
    const isFirst = logs[i - 1]?.blockNumber !== number;
    return isFirst && hash !== null && number < pin.number ? [anchorOf({ number, hash })] : [];
  });
}
