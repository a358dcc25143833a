import { isRecord } from "@x/descripex/toolkit";
import {
  type Address,
  isRpcFailure,
  lacksHistory,
  mayPass,
  type RpcFailure,
  rangeHintOf,
  readCount,
  type Transport,
  toQuantity,
} from "@x/evm";
import { movesOfFlatFrame } from "./frames.js";
import { type Fields, recordsOf } from "./replies.js";
import { newestOf, type Span } from "./span.js";
import { isRefusal } from "./tracer.js";

/** The blocks of a span in which some accounts may have moved ether or paid a fee. */
export interface Leads extends Span {
  /** In order. */
  readonly blocks: readonly number[];
}

const FIRST_WIDTH = 1000;
const GROWTH = 8;
// A longer reply may have been cut short without a word, so its range is narrowed.
const MOST_FRAMES = 100;

/** Finds accounts' blocks with `trace_filter`, in ranges as wide as the node allows. */
export class TraceFilter {
  #width = FIRST_WIDTH;
  #limit = Number.POSITIVE_INFINITY;
  #isServed = true;

  constructor(readonly node: Transport) {}

  /** Whether the node has neither refused a range nor been too slow for one. */
  get isUnlimited(): boolean {
    return this.#limit === Number.POSITIVE_INFINITY;
  }

  /** Leads for up to `most` ranges at the new end of a span, newest first. None if it is not served. */
  async next(span: Span, accounts: readonly Address[], most: number): Promise<Leads[]> {
    while (this.#isServed) {
      // Until a width is known to be the node's limit, all but one request might be wasted.
      const ranges = rangesOf(span, this.#width, this.#width === this.#limit ? most : 1);
      const answers = await Promise.all(ranges.map((range) => this.#read(range, accounts)));
      const leads: Leads[] = [];
      for (const answer of answers) {
        if (answer === null) break;
        leads.push(answer);
      }
      if (leads.length > 0) return leads;
    }
    return [];
  }

  // `null` means that the width has been lowered, or the method given up.
  async #read(range: Span, accounts: readonly Address[]): Promise<Leads | null> {
    const width = range.to - range.from + 1;
    let replies: (readonly Fields[])[];
    try {
      // Nodes disagree on whether both lists in one filter mean "and" or "or".
      const sides = ["fromAddress", "toAddress"];
      replies = await Promise.all(sides.map((side) => this.#ask(range, side, accounts)));
    } catch (error) {
      if (!isRpcFailure(error)) throw error;
      this.#giveWay(error, width);
      return null;
    }
    const count = Math.max(...replies.map(({ length }) => length));
    if (count >= MOST_FRAMES) {
      this.#width = Math.ceil(width / GROWTH);
      return width === 1 ? { ...range, blocks: [range.to] } : null;
    }
    if (count * GROWTH < MOST_FRAMES) {
      this.#width = Math.min(this.#limit, Math.max(this.#width, width * GROWTH));
    }
    const blocks = new Set(replies.flat().filter(mayMatter).map(blockOf));
    return { ...range, blocks: [...blocks].sort((a, b) => a - b) };
  }

  #ask({ from, to }: Span, side: string, accounts: readonly Address[]): Promise<readonly Fields[]> {
    const filter = {
      fromBlock: toQuantity(from),
      toBlock: toQuantity(to),
      [side]: accounts.map((account) => account.toLowerCase()),
    };
    const isInRange = (frame: Fields): boolean => blockOf(frame) >= from && blockOf(frame) <= to;
    return this.node.request("trace_filter", [filter], {
      read(result) {
        const frames = recordsOf(result);
        return frames?.every(isInRange) ? frames : undefined;
      },
      retry: (failure) => mayPass(failure) && (failure.code !== "timeout" || from === to),
    });
  }

  #giveWay(failure: RpcFailure, width: number): void {
    const mayBeSize = failure.code === "timeout" || failure.reason === "server_error";
    if (!isRefusal(failure) && !(mayBeSize && width > 1)) throw failure;
    const { limit: stated = width } = rangeHintOf(failure, 0);
    if (width === 1 || failure.reason === "unsupported_method" || lacksHistory(failure)) {
      this.#isServed = false;
    }
    const narrower = stated < width ? stated : Math.ceil(width / GROWTH);
    this.#limit = Math.min(this.#limit, Math.max(1, narrower));
    this.#width = Math.min(this.#width, this.#limit);
  }
}

function rangesOf(span: Span, width: number, most: number): Span[] {
  const ranges: Span[] = [];
  for (let to = span.to; to >= span.from && ranges.length < most; to -= width) {
    ranges.push(newestOf({ from: span.from, to }, width));
  }
  return ranges;
}

// Parity's format writes a block's number as a JSON number.
function blockOf({ blockNumber }: Fields): number {
  return typeof blockNumber === "number" ? blockNumber : (readCount(blockNumber) ?? Number.NaN);
}

// A transaction's first frame stands for its fee.
function mayMatter(frame: Fields): boolean {
  const isInner = Array.isArray(frame.traceAddress) && frame.traceAddress.length > 0;
  return !isInner || !isRecord(frame.action) || movesOfFlatFrame(frame)?.length !== 0;
}
