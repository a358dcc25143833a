import type { Message } from "./channel.js";
import { type RpcFailure, toFailure } from "./failure.js";
import type { Fault, Outcome } from "./fault.js";
import { dependsOnHead } from "./head-check.js";
import { healthOf } from "./health.js";
import { httpChannel } from "./http-channel.js";
import { createLine, type Line } from "./line.js";
import { joinLines } from "./node-list.js";
import { readSettings, type Settings, type TransportOptions } from "./options.js";
import { mayPass, once, pauseAfter, persist } from "./persist.js";
import { providerChannel } from "./provider-channel.js";

/** What one request may ask for. */
export interface RequestOptions<Value> {
  /**
   * Checks the result and gives it a type. `undefined` makes it a `bad_reply`. Without this, any
   * result but `null` passes.
   */
  readonly read?: ((result: unknown) => Value | undefined) | undefined;
  /** Whether a failure is worth another try, within `retries`. The default is `mayPass`. */
  readonly retry?: (failure: RpcFailure) => boolean;
  /** A longer reply from `rpcUrl` is left unread, and fails as `too_large`. */
  readonly maxBytes?: number | undefined;
  /** A `null` that `read` does not take fails as `node_behind`, and a list asks its next node. */
  readonly nullIsLag?: boolean;
}

/** A request as a value, for a batch. */
export interface Call<Value> extends Message, Pick<RequestOptions<Value>, "read"> {}

/** What became of one call of a batch. */
export type Answer<Value> = { readonly value: Value } | { readonly failure: RpcFailure };

/** JSON-RPC to one node, or to the first of a list that answers. It rejects with {@link RpcFailure}. */
export interface Transport {
  readonly retries: number;
  readonly signal: AbortSignal | undefined;
  /** A provider may repeat a request unseen, so its refusal cannot rule out an earlier try. */
  readonly mayRepeat: boolean;
  /** What messages call the node or nodes. It is safe to show. */
  readonly host: string;
  /** A transport for each node of a list. They share its check of the chain, and do not fail over. */
  readonly nodes: readonly Transport[];
  /** Milliseconds for which a node of a list should still be left alone, after it failed. */
  restsFor(): number;
  /** One try, bounded by `timeout` and `signal`. */
  attempt<Value = unknown>(
    method: string,
    params: readonly unknown[],
    options?: RequestOptions<Value>,
  ): Promise<Value>;
  /** Tries until it succeeds, a failure is final, or `retries` is spent. */
  request<Value = unknown>(
    method: string,
    params: readonly unknown[],
    options?: RequestOptions<Value>,
  ): Promise<Value>;
  /** One batch as it is, with `undefined` for a call that got no reply. Prefer `requestAll`. */
  requestBatch<Value>(
    calls: readonly Call<Value>[],
    retry: (failure: RpcFailure) => boolean,
  ): Promise<(Answer<Value> | undefined)[]>;
  /** Waits as long as is due after `count` failures in a row. An abort ends the wait early. */
  pause(failure: RpcFailure, count: number): Promise<void>;
}

/** All that a look-up needs of a transport, so that a caller can put its own queue in between. */
export type Requester = Pick<Transport, "request" | "retries" | "signal">;

/**
 * A transport for these options, of which it ignores those that are not its own. Throws
 * `missing_option` or `invalid_option`. `hidden` is further text that no error may repeat.
 */
export function createTransport(
  options: TransportOptions,
  hidden: readonly string[] = [],
): Transport {
  const settings = readSettings(options);
  const lines = linesOf(settings);
  const secrets = [...lines.flatMap(({ channel }) => channel.secrets), ...hidden];
  return transportOn(lines, settings, secrets);
}

function linesOf({ node, timeout }: Settings): Line[] {
  if ("provider" in node) return [createLine(providerChannel(node.provider), timeout)];
  const lineTo = (url: URL): Line => createLine(httpChannel(url, node.headers), timeout);
  if (node.urls.length === 1) return node.urls.map(lineTo);
  return joinLines(
    node.urls.map((url) => ({ line: lineTo(url), health: healthOf(node.list, url) })),
  );
}

function transportOn(
  lines: readonly Line[],
  settings: Settings,
  secrets: readonly string[],
): Transport {
  const { retries, signal } = settings;

  function fail(fault: Fault, method: string, { channel }: Line): RpcFailure {
    return toFailure(fault, method, channel.name, [...secrets, ...(fault.secrets ?? [])]);
  }

  const isList = lines.length > 1;

  // Any node can name its chain, so that alone is not worth a comparison.
  async function compareHeads(method?: string): Promise<void> {
    if (isList && method !== "eth_chainId") await lines[0]?.compareHeads?.(signal);
  }

  // A node that has stalled would give an old state as the latest, so it is not even a last resort.
  async function requireCurrent(line: Line, messages: readonly Message[]): Promise<void> {
    const message = isList ? messages.find(dependsOnHead) : undefined;
    if (message === undefined) return;
    const fault = await line.requireCurrent?.(signal);
    if (fault !== undefined) throw fail(fault, message.method, line);
  }

  async function attemptOn<Value>(
    line: Line,
    message: Message,
    asked: RequestOptions<Value>,
  ): Promise<Value> {
    await requireCurrent(line, [message]);
    const sent = await line.run((to, stop) => to.send(message, stop, asked.maxBytes), signal);
    const outcome = readResult(sent, asked);
    if ("fault" in outcome) throw fail(outcome.fault, message.method, line);
    return outcome.result;
  }

  async function batchOn<Value>(
    line: Line,
    calls: readonly Call<Value>[],
  ): Promise<(Answer<Value> | undefined)[]> {
    await requireCurrent(line, calls);
    const sent = await line.run((to, stop) => to.sendBatch(calls, stop), signal);
    if ("fault" in sent) throw fail(sent.fault, calls[0]?.method ?? "A batch", line);
    return calls.map(({ method, read }, index) => {
      const reply = sent.result[index];
      if (reply === undefined) return undefined;
      const outcome = readResult(reply, { read, nullIsLag: true });
      return "fault" in outcome
        ? { failure: fail(outcome.fault, method, line) }
        : { value: outcome.result };
    });
  }

  const nodes: Transport[] = [];
  const transport: Transport = {
    retries,
    signal,
    mayRepeat: "provider" in settings.node,
    host: lines.map(({ channel }) => channel.name).join(", "),
    nodes,
    restsFor: () => Math.min(...lines.map((line) => line.restsFor())),
    async attempt(method, params, asked = {}) {
      await compareHeads(method);
      return once(lines, (line) => attemptOn(line, { method, params }, asked), signal);
    },
    async request(method, params, { retry = mayPass, ...asked } = {}) {
      await compareHeads(method);
      const work = (line: Line) => attemptOn(line, { method, params }, asked);
      return persist(lines, work, { retries, signal, retry });
    },
    async requestBatch(calls, retry) {
      await compareHeads();
      return persist(lines, (line) => batchOn(line, calls), { retries, signal, retry });
    },
    pause: (failure, count) => pauseAfter(failure, count, signal),
  };
  if (lines.length === 1) nodes.push(transport);
  else nodes.push(...lines.map((line) => transportOn([line], settings, secrets)));
  return transport;
}

function readResult<Value>(
  outcome: Outcome,
  { read, nullIsLag }: RequestOptions<Value>,
): Outcome<Value> {
  if ("fault" in outcome) return outcome;
  const { result } = outcome;
  const value = read ? read(result) : ((result ?? undefined) as Value | undefined);
  if (value !== undefined) return { result: value };
  const reason = result === null && nullIsLag ? "node_behind" : "bad_reply";
  const note = result === null ? "a null result" : "a result of the wrong shape";
  return { fault: { reason, delivery: "unknown", note } };
}
