import type { Hex } from "@x/evm";
import type { Log } from "../parse/log.js";
import type { Choice } from "./read-filter.js";

/** What one `eth_getLogs` request selects, its blocks aside. */
export interface Query {
  readonly address: Choice;
  /** By place, with no `null` at the end: nodes disagree on whether that asks for a topic. */
  readonly topics: readonly Choice[];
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
