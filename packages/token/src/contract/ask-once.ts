import type { Address } from "@x/evm";

/** Answers about tokens, each asked for once. */
interface Answers<Value> {
  get(tokens: Iterable<Address>): Promise<ReadonlyMap<Address, Value>>;
  /** Those that have arrived. */
  readonly known: ReadonlyMap<Address, Value>;
}

/** Remembers what `ask` answers, and joins what is wanted at one moment. A failure is not remembered. */
export function askOnce<Value>(
  ask: (tokens: readonly Address[]) => Promise<readonly Value[]>,
): Answers<Value> {
  const known = new Map<Address, Value>();
  const underWay = new Map<Address, Promise<void>>();
  let waiting: Address[] = [];
  let next: Promise<void> | undefined;

  async function askWaiting(): Promise<void> {
    const tokens = waiting;
    [waiting, next] = [[], undefined];
    try {
      const values = await ask(tokens);
      for (const [index, token] of tokens.entries()) known.set(token, values[index] as Value);
    } finally {
      for (const token of tokens) underWay.delete(token);
    }
  }

  function start(token: Address): Promise<void> {
    waiting.push(token);
    next ??= Promise.resolve().then(askWaiting);
    underWay.set(token, next);
    return next;
  }

  async function get(tokens: Iterable<Address>): Promise<ReadonlyMap<Address, Value>> {
    const wanted = [...new Set(tokens)];
    const missing = wanted.filter((token) => !known.has(token));
    await Promise.all(new Set(missing.map((token) => underWay.get(token) ?? start(token))));
    return new Map(wanted.map((token) => [token, known.get(token) as Value]));
  }

  return { get, known };
}
