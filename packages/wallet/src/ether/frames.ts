import { isRecord } from "@x/descripex/toolkit";
import { readCount, readQuantity } from "@x/evm";
import type { RawLog } from "../logs/events.js";
import { coinMove, type Move, ZERO_ADDRESS } from "../movement.js";
import { addressOf, type Fields, recordsOf } from "./replies.js";

// These run another's code in the caller's own account. Tracers still show a value for them.
const MOVES_NOTHING = /^(delegatecall|callcode|staticcall)$/i;

/** No move for a value of zero, and `null` for a frame that cannot be read. */
function movesOf(from: unknown, to: unknown, value: unknown): Move[] | null {
  const amount = value == null || value === "0x" ? 0n : readQuantity(value);
  if (amount === 0n) return [];
  const [sender, recipient] = [addressOf(from), addressOf(to)];
  return amount && sender && recipient ? [coinMove(sender, recipient, amount)] : null;
}

/** What `read` finds in each item, in order, or `null` if it cannot read one. */
function gather<Item, Found>(
  items: readonly Item[] | null,
  read: (item: Item) => Found[] | null,
): Found[] | null {
  const found = items?.map(read);
  return found?.every((each) => each !== null) ? found.flat() : null;
}

/** The ether that a tree of geth's `callTracer` moved for good, or `null` if it is malformed. */
export function movesOfCallTree(frame: unknown): Move[] | null {
  if (!isRecord(frame) || typeof frame.type !== "string") return null;
  // A failure undoes all that is beneath it, though those frames show no error of their own.
  if (frame.error) return [];
  const own = MOVES_NOTHING.test(frame.type) ? [] : movesOf(frame.from, frame.to, frame.value);
  const inner = gather(recordsOf(frame.calls ?? []), movesOfCallTree);
  return own && inner && [...own, ...inner];
}

/** The logs that stay of a tree traced `withLog`, in order, or `null` if it is malformed. */
export function logsOfCallTree(frame: unknown): RawLog[] | null {
  if (!isRecord(frame)) return null;
  if (frame.error) return [];
  const [calls, logs] = [recordsOf(frame.calls ?? []), recordsOf(frame.logs ?? [])];
  if (calls === null || logs === null) return null;
  // A log's position is the number of the frame's calls that came before it.
  const steps = [
    ...logs.map((log) => ({ at: readCount(log.position) ?? calls.length, logs: toLogs(log) })),
    ...calls.map((call, index) => ({ at: index + 0.5, logs: logsOfCallTree(call) })),
  ];
  return gather(
    steps.sort((a, b) => a.at - b.at),
    (step) => step.logs,
  );
}

function toLogs({ address, topics = [], data = "0x" }: Fields): RawLog[] | null {
  const isLog = typeof address === "string" && Array.isArray(topics) && typeof data === "string";
  return isLog ? [{ address, topics, data }] : null;
}

/** The ether that one transaction's `trace_*` frames moved for good, or `null` if they are malformed. */
export function movesOfFlatTraces(traces: unknown): Move[] | null {
  const frames = recordsOf(traces);
  if (frames === null) return null;
  const failed = new Set(frames.filter(({ error }) => error).map((each) => pathOf(each).join()));
  return gather(frames, (frame) => {
    const path = pathOf(frame);
    for (let depth = 0; failed.size > 0 && depth <= path.length; depth++) {
      if (failed.has(path.slice(0, depth).join())) return [];
    }
    return movesOfFlatFrame(frame);
  });
}

function pathOf({ traceAddress }: Fields): readonly unknown[] {
  return Array.isArray(traceAddress) ? traceAddress : [];
}

/** What one `trace_*` frame moves if nothing undoes it, or `null` if it is malformed. */
export function movesOfFlatFrame({ type, action, result }: Fields): Move[] | null {
  if (!isRecord(action)) return null;
  switch (type) {
    case "create":
      return movesOf(action.from, isRecord(result) ? result.address : null, action.value);
    case "suicide":
    case "selfdestruct":
      return movesOf(action.address, action.refundAddress, action.balance);
    case "reward":
      // The block itself lists the withdrawals, which Erigon can also show as rewards.
      return action.rewardType === "withdrawal"
        ? []
        : movesOf(ZERO_ADDRESS, action.author, action.value);
    default:
      return MOVES_NOTHING.test(String(action.callType))
        ? []
        : movesOf(action.from, action.to, action.value);
  }
}
