import { diagnose } from "@x/evm";
import { LogIndex } from "../logs/log-index.js";
import type { LogReader, Reading } from "../logs/log-reader.js";
import { TooLarge } from "../logs/refusals.js";
import { type Span, widthOf } from "../logs/span.js";
import { requireHead } from "../nodes/headers.js";
import type { Found, Pool } from "./pool.js";

/** A span was too large, and should be tried again in parts of at most `width` blocks. */
export class Narrower {
  constructor(readonly width: number) {}
}

/** The reading of one window, which some node is free for. */
export interface Job {
  readonly width: number;
  /** Throws {@link Narrower} for a span that must be split. */
  run(span: Span): Promise<Found>;
}

/**
 * The {@link Spread} for a span that is too old to be checked block by block. `admit` throws for a
 * node that may not read a part of it.
 */
export function oldSpread(
  pool: Pool,
  span: Span,
  admit: (reader: LogReader, part: Span) => Promise<void>,
): Spread {
  const indexes = new Map(pool.readers.map((reader) => [reader, new LogIndex(reader.node, span)]));
  return new Spread(pool, async (reader, part) => {
    await admit(reader, part);
    const read = (): Promise<Reading> => reader.read(part);
    // With crossCheck, the other node shows what this one lacks.
    const index = pool.opinions > 1 ? undefined : indexes.get(reader);
    return reader.node.insist(() => index?.guard(part, read) ?? read());
  });
}

/** Shares the windows of one scan among the nodes, each at the width that it has shown it can take. */
export class Spread {
  /** How many windows can be read at once. */
  readonly slots: number;
  readonly #pool: Pool;
  readonly #read: (reader: LogReader, span: Span) => Promise<Reading>;
  readonly #running = new Map<LogReader, Set<Job>>();

  constructor(pool: Pool, read: (reader: LogReader, span: Span) => Promise<Reading>) {
    this.#pool = pool;
    this.#read = read;
    for (const reader of pool.readers) this.#running.set(reader, new Set());
    const requests = pool.readers.reduce((sum, { node }) => sum + node.concurrency, 0);
    this.slots = Math.ceil(requests / pool.opinions);
  }

  /** A job of at most `most` blocks at `block`, or `undefined` until one that is running has ended. */
  offer(block: number, most: number): Job | undefined {
    const { opinions } = this.#pool;
    const free = this.#pool
      .ready(block)
      .map((reader) => ({ reader, jobs: this.#running.get(reader) as Set<Job> }))
      .filter(({ reader: { node }, jobs }) => jobs.size < (node.isOnTrial() ? 1 : node.concurrency))
      .map(({ reader, jobs }) => {
        const widest = Math.max(0, ...Array.from(jobs, ({ width }) => width));
        return { reader, jobs, width: reader.pace.next(most, widest) };
      })
      .filter(({ width }) => width > 0)
      .sort((a, b) => a.jobs.size - b.jobs.size)
      .slice(0, opinions);
    if (free.length < opinions) return undefined;

    const first = free.map(({ reader }) => reader);
    const job: Job = {
      width: Math.min(...free.map(({ width }) => width)),
      run: async (span) => {
        for (const { jobs } of free) jobs.add(job);
        try {
          return await this.#pool.read(async (reader) => (await this.#learn(reader, span)).logs, {
            first,
          });
        } finally {
          for (const { jobs } of free) jobs.delete(job);
        }
      },
    };
    return job;
  }

  async #learn(reader: LogReader, span: Span): Promise<Reading> {
    const { node, pace } = reader;
    // A node that is behind answers [] for blocks that it has not seen.
    await requireHead(node, span.to);
    const start = Date.now();
    try {
      const reading = await this.#read(reader, span);
      pace.succeeded(widthOf(span), reading.logs.length, reading.fullest);
      return reading;
    } catch (error) {
      if (!(error instanceof TooLarge)) throw error;
      // It may as well have stopped answering, and the others need not wait to find out.
      if (error.failure && diagnose(error.failure) === "slow") node.rest(10 * (Date.now() - start));
      throw new Narrower(pace.failed(widthOf(span), error.hint));
    }
  }
}
