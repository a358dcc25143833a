import {
  type Address,
  type Call,
  isHex,
  probeState,
  readQuantity,
  requestAll,
  type Transport,
  toQuantity,
} from "@x/evm";
import { isNearHead } from "./head.js";

/** An account at the end of a block. */
export interface Point {
  readonly account: Address;
  readonly block: number;
}

/** What tells whether an account has moved. */
export interface AccountState {
  readonly balance: bigint;
  readonly nonce: bigint;
}

interface StateCall<Value> extends Call<Value> {
  readonly block: number;
  readonly read: (result: unknown) => Value | undefined;
}

// A search looks back only a little way, so the rest need not be kept.
const MOST_KEPT = 20_000;

/** Asks for accounts' old states in batches, and remembers them. */
export class AccountStates {
  readonly #states = new Map<string, AccountState>();
  readonly #codes = new Map<string, boolean>();
  readonly #coded = new Set<Address>();
  // The newest block whose state the node has dropped. Older ones are not worth asking for.
  #horizon: number;

  /** `head` is the node's latest block. */
  constructor(
    readonly node: Transport,
    readonly head: number,
    horizon = -1,
  ) {
    this.#horizon = horizon;
  }

  /** The states from block `first` on, of which a node that answers from its latest block has none. */
  static async from(node: Transport, first: number, head: number): Promise<AccountStates> {
    const probe = await probeState(node, first, head);
    return new AccountStates(probe.node, head, probe.verdict === "ignored" ? head : -1);
  }

  /** The state at a point that was loaded, or `undefined` if the node does not have it. */
  at({ account, block }: Point): AccountState | undefined {
    return this.#states.get(`${account} ${block}`);
  }

  /** Whether an account had code at a point whose code was loaded. In doubt, it had. */
  hasCode(point: Point): boolean {
    return this.#codes.get(this.#codeKey(point)) ?? true;
  }

  /** Asks for the balances and nonces that are not yet known. */
  async load(points: readonly Point[]): Promise<void> {
    if (this.#states.size > MOST_KEPT) this.#states.clear();
    const wanted = this.#unknown(points, this.#states, (each) => `${each.account} ${each.block}`);
    const calls = [...wanted.values()].flatMap((point) =>
      ["eth_getBalance", "eth_getTransactionCount"].map((method) =>
        callAt(method, point, (result) => readQuantity(result) ?? undefined),
      ),
    );
    const values = await this.#ask(calls);
    // Besu's nonce is 0 where it has no state, so a nonce counts only beside a balance.
    [...wanted].forEach(([key, { block }], index) => {
      const [balance, nonce] = [values[2 * index], values[2 * index + 1]];
      if (balance !== undefined && nonce !== undefined) this.#states.set(key, { balance, nonce });
      else this.#horizon = Math.max(this.#horizon, block);
    });
  }

  /** Asks whether there was code at points that were loaded, the newest first. */
  async loadCode(points: readonly Point[]): Promise<void> {
    const present = points.filter((point) => this.at(point) !== undefined);
    for (;;) {
      const wanted = this.#unknown(present, this.#codes, (point) => this.#codeKey(point));
      if (wanted.size === 0) return;
      const read = (code: unknown): boolean | undefined =>
        isHex(code) ? code !== "0x" : undefined;
      const values = await this.#ask(
        Array.from(wanted.values(), (point) => callAt("eth_getCode", point, read)),
      );
      [...wanted].forEach(([key, { account }], index) => {
        this.#codes.set(key, values[index] ?? true);
        if (values[index]) this.#coded.add(account);
      });
    }
  }

  // A creation and an EIP-7702 delegation both raise the nonce, so one answer serves for each
  // nonce. Only the oldest contracts got their code at nonce 0.
  #codeKey(point: Point): string {
    const nonce = this.at(point)?.nonce;
    const isExact = nonce === 0n && this.#coded.has(point.account);
    return isExact ? `${point.account} at ${point.block}` : `${point.account} ${nonce}`;
  }

  #unknown(
    points: readonly Point[],
    known: ReadonlyMap<string, unknown>,
    keyOf: (point: Point) => string,
  ): Map<string, Point> {
    const wanted = new Map<string, Point>();
    for (const point of points) {
      const key = keyOf(point);
      if (point.block > this.#horizon && !known.has(key) && !wanted.has(key)) {
        wanted.set(key, point);
      }
    }
    return wanted;
  }

  // `undefined` stands for state that the node does not keep. Any other failure is thrown.
  async #ask<Value>(calls: readonly StateCall<Value>[]): Promise<(Value | undefined)[]> {
    const values = await this.#send(
      calls.map((call) => ({
        ...call,
        read: (result: unknown) => (result === null ? null : call.read(result)),
      })),
    );
    const late = new Map<StateCall<Value>, Value | undefined>();
    const nulls = calls.filter((_, index) => values[index] === null);
    const newest = nulls.reduce((most, { block }) => Math.max(most, block), -1);
    if (nulls.length > 0 && (await this.#lagsAt(newest))) {
      const near = nulls.filter(({ block }) => isNearHead(block, this.head));
      for (const [index, value] of (await this.#send(near)).entries()) {
        late.set(near[index] as StateCall<Value>, value);
      }
    }
    return calls.map((call, index) => values[index] ?? late.get(call));
  }

  // Besu gives null for state that it has dropped, and a back end that lags for state to come.
  async #lagsAt(block: number): Promise<boolean> {
    if (!isNearHead(block, this.head)) return false;
    return (await probeState(this.node, block, this.head)).verdict !== "null";
  }

  async #send<Value>(calls: readonly Call<Value>[]): Promise<(Value | undefined)[]> {
    return (await requestAll(this.node, calls)).map((answer) => {
      if ("value" in answer) return answer.value;
      const { reason } = answer.failure;
      if (reason === "no_history" || reason === "unsupported_method") return undefined;
      throw answer.failure;
    });
  }
}

function callAt<Value>(
  method: string,
  { account, block }: Point,
  read: (result: unknown) => Value | undefined,
): StateCall<Value> {
  return { method, params: [account.toLowerCase(), toQuantity(block)], read, block };
}
