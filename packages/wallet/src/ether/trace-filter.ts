import { isRecord } from "@x/descripex/toolkit";
import {
  type Address,
  isBehind,
  isRpcFailure,
  lacksHistory,
  mayPass,
  type RpcFailure,
  rangeHintOf,
  readCount,
  type Transport,
  toQuantity,
} from "@x/evm";
import type { AccountStates } from "./account-states.js";
import { movesOfFlatFrame } from "./frames.js";
import { awaitBlock, isNearHead } from "./head.js";
import { type Fields, recordsOf } from "./replies.js";
import { newestOf, type Span } from "./span.js";
import { type CallsFrom, findsKnownTransaction, SAMPLE } from "./trace-witness.js";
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

/**
 * Finds accounts' blocks with `trace_filter`, in ranges as wide as the node allows. Nodes give `[]`
 * for blocks that they lack, so an answer counts only between two transactions that were found.
 */
export class TraceFilter {
  #width = FIRST_WIDTH;
  #limit = Number.POSITIVE_INFINITY;
  #isServed = true;
  #hasNewest = false;
  // The newest block whose traces the node may lack. Older ones are not worth asking for.
  #horizon = -1;

  constructor(
    readonly node: Transport,
    readonly states: AccountStates,
  ) {}

  /** Whether the node has neither refused a range nor been too slow for one. */
  get isUnlimited(): boolean {
    return this.#limit === Number.POSITIVE_INFINITY;
  }

  /** Leads for up to `most` ranges at the new end of a span, newest first. None if the node lacks that end. */
  async next(span: Span, accounts: readonly Address[], most: number): Promise<Leads[]> {
    const reach = await this.#reaches(span, accounts);
    if (reach === "empty") return [{ ...newestOf(span, SAMPLE), blocks: [] }];
    if (!reach) return [];
    while (this.#isServed && span.to > this.#horizon) {
      // The node's oldest trace is found by halving.
      const middle = this.#horizon < 0 ? 0 : Math.ceil((this.#horizon + span.to) / 2);
      const rest = { from: Math.max(span.from, middle), to: span.to };
      // Until a width is known to be the node's limit, all but one request might be wasted.
      const ranges = rangesOf(rest, this.#width, this.#width === this.#limit ? most : 1);
      const answers = await Promise.all(ranges.map((range) => this.#read(range, accounts)));
      const leads: Leads[] = [];
      for (const answer of answers) {
        if (answer === null) break;
        leads.push(answer);
      }
      const oldest = leads.at(-1);
      if (oldest === undefined) continue;
      // Asked afterwards, since a node drops old blocks as it goes.
      if (await this.#keeps({ from: oldest.from, to: span.to }, accounts)) return leads;
      this.#horizon = oldest.from;
    }
    return [];
  }

  // Asked beforehand, since a node gains new blocks as it goes. Near the head, blocks without a
  // transaction to ask for are passed over, so that the filter is believed only below its lag.
  async #reaches(span: Span, accounts: readonly Address[]): Promise<boolean | "empty"> {
    if (this.#hasNewest) return true;
    if (span.to <= this.#horizon) return false;
    // Most nodes lack the method, which this shows before a whole block is fetched.
    this.#isServed &&= await this.#isOffered(span, accounts);
    if (!this.#isServed) return false;
    const place = { block: span.to, head: this.states.head };
    const look = async (): Promise<true | "empty" | null> =>
      ((await this.#witness(span, "newest")) ?? true) || null;
    const found = await awaitBlock(this.node, place, look);
    if (found === "empty" && isNearHead(span.to, place.head)) return found;
    this.#hasNewest = found !== null;
    if (!this.#hasNewest && !isNearHead(span.to, place.head)) this.#horizon = span.to;
    return this.#hasNewest;
  }

  async #isOffered(span: Span, accounts: readonly Address[]): Promise<boolean> {
    try {
      await this.#ask(newestOf(span, 1), "fromAddress", accounts);
      return true;
    } catch (error) {
      if (!isRpcFailure(error) || !isRefusal(error)) throw error;
      return isBehind(error);
    }
  }

  async #keeps(span: Span, accounts: readonly Address[]): Promise<boolean> {
    const isFound = await this.#witness(span, "oldest");
    if (typeof isFound === "boolean") return isFound;
    // With no transaction to ask for, the state on which the first block would be traced must do.
    const point = { account: accounts[0] as Address, block: span.from - 1 };
    await this.states.load([point]);
    return this.states.at(point) !== undefined;
  }

  async #witness(span: Span, end: "oldest" | "newest"): Promise<boolean | "empty" | null> {
    const callsFrom: CallsFrom = (range, sender) => this.#ask(range, "fromAddress", [sender]);
    try {
      return await findsKnownTransaction(this.node, span, end, callsFrom);
    } catch (error) {
      if (!isRpcFailure(error) || !isRefusal(error)) throw error;
      return isBehind(error) ? false : null;
    }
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
