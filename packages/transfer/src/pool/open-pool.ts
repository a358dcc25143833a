import { invalidOption } from "@x/descripex/toolkit";
import { createTransport, onAbort, type TransportOptions } from "@x/evm";
import type { Query } from "../filter/query.js";
import { LogReader } from "../logs/log-reader.js";
import { Node } from "../nodes/node.js";
import { Pool } from "./pool.js";

/** Which nodes to ask, and how. */
export interface PoolOptions extends TransportOptions {
  readonly concurrency?: number | undefined;
  readonly crossCheck?: boolean | undefined;
}

/** A pool that has not been used yet. */
export interface IdlePool {
  readonly pool: Pool;
  /** Aborts when the caller's signal does, or the pool is stopped. */
  readonly signal: AbortSignal;
  /** Starts to heed the caller's signal. What it gives back ends every request, running or waiting. */
  start(): () => void;
}

/** How many requests run at once on each node, unless the caller says. */
export const DEFAULT_CONCURRENCY = 8;

/** The pool for some options, which are checked now. Those that are not its own are ignored. */
export function openPool(queries: readonly Query[], options: PoolOptions): IdlePool {
  const { concurrency = DEFAULT_CONCURRENCY, crossCheck = false } = options;
  if (!Number.isSafeInteger(concurrency) || concurrency < 1) {
    throw invalidOption("concurrency", "must be a whole number, 1 or more.");
  }
  if (options.signal !== undefined && typeof options.signal?.addEventListener !== "function") {
    throw invalidOption("signal", "must be an AbortSignal, such as controller.signal.");
  }
  const controller = new AbortController();
  const { signal } = controller;
  const { nodes, retries } = createTransport({ ...options, signal });
  const isAlone = nodes.length === 1;
  if (crossCheck && isAlone) {
    throw invalidOption("crossCheck", "must be given with two or more different URLs in rpcUrl.");
  }
  const readers = nodes.map(
    (transport) => new LogReader(new Node(transport, { concurrency, signal, isAlone }), queries),
  );
  return {
    pool: new Pool(readers, { crossCheck, retries, signal }),
    signal,
    start() {
      const release = onAbort(options.signal, () => controller.abort());
      return () => {
        release();
        controller.abort();
      };
    },
  };
}
