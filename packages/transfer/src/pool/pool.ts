import { ApiError, isApiError } from "@x/descripex";
import { backoff, type Hex, isRpcFailure, sleep } from "@x/evm";
import { type ChainLog, firstDifference } from "../logs/chain-logs.js";
import { ifAnswered } from "../logs/get-logs.js";
import type { LogReader } from "../logs/log-reader.js";
import { Doubt } from "../nodes/doubt.js";
import { readGenesis, readHead } from "../nodes/headers.js";
import { isLasting, isNodeFailure } from "../nodes/lasting.js";
import type { Node } from "../nodes/node.js";

/** Logs, and the nodes that gave them: two if they were cross-checked. */
export interface Found {
  readonly logs: ChainLog[];
  readonly readers: readonly LogReader[];
}

/** What a {@link Pool} needs besides its nodes. */
export interface PoolSettings {
  readonly crossCheck: boolean;
  readonly retries: number;
  readonly signal: AbortSignal;
}

type Work<Value> = (reader: LogReader) => Promise<Value>;

/** How one node has failed at one piece of work. */
interface Setback {
  readonly error: unknown;
  readonly count: number;
  /** The end of its Retry-After. */
  readonly barredUntil: number;
  readonly isSpent: boolean;
}

// How long the other nodes get to name their head, once one has.
const GRACE = 1000;
const SURVEY_TIME = 3000;
const LONGEST_RETRY_AFTER = 120_000;

/** The nodes of a fetch or a watch. Work that one of them fails goes to another. */
export class Pool {
  /** How many nodes must give each answer. */
  readonly opinions: number;
  readonly #settings: PoolSettings;
  readonly #checked = new Set<LogReader>();
  #genesis: { readonly hash: Hex; readonly host: string } | undefined;

  constructor(
    readonly readers: readonly LogReader[],
    settings: PoolSettings,
  ) {
    this.#settings = settings;
    this.opinions = settings.crossCheck ? 2 : 1;
  }

  /** A pool of just this node, for work whose parts must all come from one. */
  only(reader: LogReader): Pool {
    return new Pool([reader], { ...this.#settings, crossCheck: false });
  }

  /** The nodes that should get new work on a block: never fewer than one answer needs. */
  ready(block = Infinity): LogReader[] {
    const delay = (reader: LogReader): number =>
      block < reader.lowestBlock ? Number.MAX_SAFE_INTEGER : reader.node.restsFor();
    return this.readers
      .toSorted((a, b) => delay(a) - delay(b))
      .filter((reader, place) => place < this.opinions || delay(reader) === 0);
  }

  /** The node with the highest head, so that one that is stuck does not say what "latest" is. */
  async furthest(): Promise<LogReader | undefined> {
    if (this.readers.length === 1) return undefined;
    const heads = this.readers.map(({ node }) => readHead(node));
    const all = Promise.allSettled(heads);
    await Promise.any([...heads, all]);
    const timer = new AbortController();
    await Promise.race([all, sleep(GRACE, timer.signal)]);
    timer.abort();
    return this.readers.toSorted(byHead)[0];
  }

  /** The nodes that should get new work, those that are known to be furthest on first. */
  furthestFirst(): LogReader[] {
    return this.ready().sort(byHead);
  }

  /** What each node but one says, or `undefined` for those that fail or are slow. */
  async survey<Value>(
    ask: (node: Node) => Promise<Value>,
    except: Node,
  ): Promise<(Value | undefined)[]> {
    const others = this.readers.filter(({ node }) => node !== except);
    const timer = new AbortController();
    const late = sleep(SURVEY_TIME, timer.signal).then(() => undefined);
    const answers = others.map(({ node }) => Promise.race([ifAnswered(ask(node)), late]));
    return Promise.all(answers).finally(() => timer.abort());
  }

  /** Does work on one node, `first` if it is given, and on the others if that one fails. */
  ask<Value>(work: Work<Value>, first?: LogReader): Promise<Value> {
    return this.#failOver(work, first, new Set());
  }

  /**
   * As `ask`, for logs. With `crossCheck` two nodes must give the same. Near the head they may be on
   * two forks for a moment, so there they are asked again.
   */
  async read(
    work: Work<ChainLog[]>,
    { first = [], isNearHead = false }: { first?: readonly LogReader[]; isNearHead?: boolean } = {},
  ): Promise<Found> {
    const signed = async (reader: LogReader) => ({ reader, logs: await work(reader) });
    for (let count = 1; ; count++) {
      const taken = new Set<LogReader>();
      const [ours, theirs] = await Promise.all([
        this.#failOver(signed, first[0], taken),
        this.opinions > 1 ? this.#failOver(signed, first[1], taken) : undefined,
      ]);
      if (theirs === undefined) return { logs: ours.logs, readers: [ours.reader] };
      const block = firstDifference(ours.logs, theirs.logs);
      if (block === undefined) return { logs: ours.logs, readers: [ours.reader, theirs.reader] };
      if (!isNearHead || count > this.#settings.retries) throw disagreement(block, [ours, theirs]);
      await sleep(backoff(count), this.#settings.signal);
    }
  }

  // `taken` holds the nodes that are giving, or have given, another opinion.
  async #failOver<Value>(
    work: Work<Value>,
    first: LogReader | undefined,
    taken: Set<LogReader>,
  ): Promise<Value> {
    if (this.readers.length === 1) return work(this.readers[0] as LogReader);
    const setbacks = new Map<LogReader, Setback>();
    let reader = first !== undefined && !taken.has(first) ? first : this.#next(setbacks, taken);
    for (; reader !== undefined; reader = this.#next(setbacks, taken)) {
      taken.add(reader);
      const earlier = setbacks.get(reader);
      if (earlier !== undefined) {
        const barredFor = Math.max(0, earlier.barredUntil - Date.now());
        await sleep(barredFor + backoff(2 * earlier.count), this.#settings.signal);
      }
      const start = Date.now();
      try {
        await this.#checkChain(reader);
        const value = await work(reader);
        reader.node.recover();
        return value;
      } catch (error) {
        if (!isNodeFailure(error)) throw error;
        taken.delete(reader);
        setbacks.set(reader, this.#setBack(reader, error, (earlier?.count ?? 0) + 1, start));
      }
    }
    // While one node may yet recover, the failure of the whole is not a lasting one.
    const errors = Array.from(setbacks.values(), ({ error }) => error);
    throw errors.find((error) => !isLasting(error)) ?? errors[0];
  }

  #next(setbacks: Map<LogReader, Setback>, taken: Set<LogReader>): LogReader | undefined {
    const now = Date.now();
    const barredFor = (reader: LogReader): number =>
      Math.max(0, (setbacks.get(reader)?.barredUntil ?? 0) - now);
    const tries = (reader: LogReader): number => setbacks.get(reader)?.count ?? 0;
    return this.readers
      .filter((reader) => !taken.has(reader) && !setbacks.get(reader)?.isSpent)
      .sort(
        (a, b) =>
          barredFor(a) - barredFor(b) ||
          tries(a) - tries(b) ||
          a.node.restsFor() - b.node.restsFor(),
      )[0];
  }

  #setBack({ node }: LogReader, error: unknown, count: number, start: number): Setback {
    const retryAfter = (isRpcFailure(error) && error.retryAfter) || 0;
    const isPruned = isApiError(error) && error.reason === "no_history";
    // A node that hangs holds up all the blocks behind its own, so it rests the longer.
    if (!isPruned) node.rest(Math.max(retryAfter, 10 * (Date.now() - start)));
    const isSpent =
      error instanceof Doubt ||
      isLasting(error) ||
      retryAfter > LONGEST_RETRY_AFTER ||
      count * (node.retries + 1) > this.#settings.retries;
    return { error, count, barredUntil: Date.now() + retryAfter, isSpent };
  }

  // The transport compares chain ids, which test chains and forks of a chain often share.
  async #checkChain(reader: LogReader): Promise<void> {
    if (this.#checked.has(reader)) return;
    const { host } = reader.node;
    const hash = await readGenesis(reader.node);
    if (hash !== null) this.#genesis ??= { hash, host };
    if (hash !== null && hash !== this.#genesis?.hash) {
      throw new ApiError(
        "rpc_error",
        `${this.#genesis?.host} and ${host} serve two chains, with one id but another block 0. Give nodes of one chain.`,
        { reason: "chain_mismatch" },
      );
    }
    this.#checked.add(reader);
  }
}

function byHead(a: LogReader, b: LogReader): number {
  return b.node.head - a.node.head;
}

function disagreement(
  blockNumber: number,
  opinions: readonly { reader: LogReader; logs: readonly ChainLog[] }[],
): ApiError<"rpc_error"> {
  const hosts = opinions.map(({ reader }) => reader.node.host);
  const counts = opinions.map(
    ({ logs }) => logs.filter((log) => log.blockNumber === blockNumber).length,
  );
  const how =
    counts[0] === counts[1] ? "they give different logs" : `they give ${counts.join(" and ")} logs`;
  return new ApiError(
    "rpc_error",
    `${hosts.join(" and ")} disagree about block ${blockNumber}: ${how}. One may have pruned it, or be on another fork. Compare them with a third node, and leave out the one that is wrong.`,
    { reason: "nodes_disagree", details: { blockNumber, hosts } },
  );
}
