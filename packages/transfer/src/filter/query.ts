import type { Hex } from "@x/evm";
import type { Log } from "../parse/log.js";
import type { Choice } from "./read-filter.js";

/** What one `eth_getLogs` request selects, its blocks aside. */
export interface Query {
  readonly address: Choice;
  /** By place, with no `null` at the end: nodes disagree on whether that asks for a topic. */
  readonly topics: readonly Choice[];
}

/** The query for every log. */
export const EVERY_LOG: Query = { address: null, topics: [] };

/** A query of the same size that selects nothing, as no event has this hash. */
export function withNoEvent({ address, topics }: Query): Query {
  return { address, topics: [new Set<Hex>([`0x${"ab".repeat(32)}`]), ...topics.slice(1)] };
}

/** A small query that selects nothing. It keeps one address, which some nodes demand. */
export function emptyLike(query: Query): Query {
  return withNoEvent({ address: shortest(query).address, topics: [] });
}

/** A query with only the first value of each list. */
export function shortest({ address, topics }: Query): Query {
  const first = (choice: Choice): Choice => choice && new Set([...choice].slice(0, 1));
  return { address: first(address), topics: topics.map(first) };
}

/** Whether a query selects a log. */
export function matches({ address, topics }: Query, log: Log): boolean {
  if (address !== null && !address.has(log.address)) return false;
  return topics.every((choice, place) => choice === null || choice.has(log.topics[place] as Hex));
}

/** A query as `eth_getLogs` takes it. */
export function toParams({ address, topics }: Query): object {
  const write = (choice: Choice): Hex | Hex[] | null => {
    const list = [...(choice ?? [])];
    return list.length > 1 ? list : (list[0] ?? null);
  };
  return { ...(address && { address: write(address) }), topics: topics.map(write) };
}

/** How many values the longest list of a query has. */
export function longestList({ address, topics }: Query): number {
  return Math.max(...[address, ...topics].map((choice) => choice?.size ?? 0));
}

/** Queries with lists of at most `size` that select the same logs between them, and none twice. */
export function splitQuery(query: Query, size: number): Query[] {
  let combinations: Choice[][] = [[]];
  for (const choice of [query.address, ...query.topics]) {
    const parts = splitChoice(choice, size);
    combinations = combinations.flatMap((start) => parts.map((part) => [...start, part]));
  }
  return combinations.map(([address = null, ...topics]) => ({ address, topics }));
}

function splitChoice(choice: Choice, size: number): Choice[] {
  if (choice === null || choice.size <= size) return [choice];
  const values = [...choice];
  return Array.from(
    { length: Math.ceil(values.length / size) },
    (_, part) => new Set(values.slice(part * size, (part + 1) * size)),
  );
}
