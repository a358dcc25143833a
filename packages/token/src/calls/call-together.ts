import {
  type BlockTag,
  type Hex,
  isBehind,
  isRpcFailure,
  isTransient,
  type RpcFailure,
  requestAtBlock,
  type Transport,
} from "@x/evm";
import { blockParam, type CallFault, type ContractCall, readHex } from "./call.js";
import { decodeAnswers, encodedSize, type ReaderAnswer, readerFor } from "./reader.js";

/** A way to run code that is on no chain. */
interface Way {
  /** The most bytes of calls, and of answers, in one request. */
  readonly input: number;
  readonly output: number;
  params(code: Hex, block: string): unknown[];
  /** The nodes that will not run it this way. */
  readonly refusedBy: WeakSet<Transport>;
}

/** What is known of one list of calls so far. */
interface Progress {
  readonly replies: Map<ContractCall, Hex | CallFault>;
  /** The functions that need more gas, or more room, than the reader gives. */
  readonly greedy: Set<string>;
}

// No key or deployment leads to this address.
const READER = "0x00000000000000000000000000000000726561d5";
const AT_ONCE = 8;

const WAYS: readonly Way[] = [
  {
    input: 60_000,
    output: 500_000,
    params: (code, block) => [{ to: READER, data: "0x" }, block, { [READER]: { code } }],
    refusedBy: /* @__PURE__ */ new WeakSet(),
  },
  // A creation's code and its result have limits, by EIP-3860 and EIP-170.
  {
    input: 42_000,
    output: 24_576,
    params: (data, block) => [{ data }, block],
    refusedBy: /* @__PURE__ */ new WeakSet(),
  },
];

/**
 * Makes calls through the reader, hundreds in each `eth_call`. The result lacks those that must be
 * asked alone: the costly, the long-winded, and all on a node that will not run the reader.
 */
export async function callTogether(
  transport: Transport,
  calls: readonly ContractCall[],
  block: number | BlockTag,
): Promise<Map<ContractCall, Hex | CallFault>> {
  const progress: Progress = { replies: new Map(), greedy: new Set() };
  for (const way of WAYS) {
    const open = stillOpen(calls, progress);
    const groups = open.length > 1 ? split(open, way) : [];
    const work = async (): Promise<void> => {
      for (let group = groups.pop(); group && !way.refusedBy.has(transport); group = groups.pop()) {
        const answers = await askReader(transport, way, group, block);
        if (answers === null) continue;
        record(group, answers, progress);
        // The reader stops when its gas or its room runs low.
        const rest = stillOpen(group, progress);
        if (rest.length > 0) groups.push(rest);
      }
    };
    try {
      await Promise.all(Array.from({ length: AT_ONCE }, work));
    } finally {
      groups.length = 0;
    }
  }
  return progress.replies;
}

function functionOf({ to, data }: ContractCall): string {
  return to + data.slice(0, 10);
}

function stillOpen(calls: readonly ContractCall[], { replies, greedy }: Progress): ContractCall[] {
  return calls.filter((call) => !replies.has(call) && !greedy.has(functionOf(call)));
}

function record(
  calls: readonly ContractCall[],
  answers: readonly ReaderAnswer[],
  { replies, greedy }: Progress,
): void {
  for (const [index, answer] of answers.entries()) {
    const call = calls[index] as ContractCall;
    const needsMore = answer === "ask_alone" || (answer === "out_of_gas" && !call.isProbe);
    if (needsMore) greedy.add(functionOf(call));
    else replies.set(call, answer);
  }
}

// Even a list that one request could hold is split, since a node runs requests side by side.
function split(calls: readonly ContractCall[], way: Way): ContractCall[][] {
  const bytes = calls.reduce((sum, call) => sum + encodedSize(call), 0);
  const least = Math.min(3, Math.ceil(calls.length / 500));
  const size = Math.ceil(calls.length / Math.max(Math.ceil(bytes / way.input), least));
  return Array.from({ length: Math.ceil(calls.length / size) }, (_, index) =>
    calls.slice(index * size, (index + 1) * size),
  );
}

async function askReader(
  transport: Transport,
  way: Way,
  calls: readonly ContractCall[],
  block: number | BlockTag,
): Promise<ReaderAnswer[] | null> {
  const params = way.params(readerFor(calls, way.output), blockParam(block));
  // Any other fault may be this request's own. If it is the node's, the plain calls will meet it too.
  const retry = (failure: RpcFailure): boolean =>
    isBehind(failure) || failure.reason === "rate_limited";
  try {
    const output = await requestAtBlock(transport, "eth_call", params, { read: readHex, retry });
    // A node that ignores an override finds no code there, and answers with nothing.
    const answers = decodeAnswers(output, calls.length);
    if (answers === null) way.refusedBy.add(transport);
    return answers;
  } catch (error) {
    if (!isRpcFailure(error) || error.code === "aborted") throw error;
    if (["no_history", "node_behind", "rate_limited"].includes(error.reason ?? "")) throw error;
    if (!isTransient(error)) way.refusedBy.add(transport);
    return null;
  }
}
