import type { Hex } from "@x/evm";
import { ADDRESS_PADDING, TRANSFER, TRANSFER_BATCH, TRANSFER_SINGLE } from "../topics.js";
import type { Query } from "./query.js";
import type { Choice, Filter } from "./read-filter.js";

/**
 * The fewest queries that select a filter's logs. A query cannot say "sender or recipient", and
 * ERC-1155 has both one place later than the others, so it can take three. They may overlap.
 */
export function planQueries(filter: Filter): Query[] {
  const from = asTopics(filter.from);
  const to = asTopics(filter.to);
  const account = asTopics(filter.account);
  const sides =
    account === null
      ? [[from, to]]
      : [
          [both(from, account), to],
          [from, both(to, account)],
        ];

  // Events whose other topics are alike share a query.
  const queries = new Map<string, { events: Set<Hex>; rest: Choice[] }>();
  for (const event of eventsOf(filter)) {
    for (const side of sides) {
      const parties = event === TRANSFER ? [...side, null] : [null, ...side];
      const rest = parties.map((party, i) => both(party, filter.topics[i + 1] ?? null));
      if (rest.some((choice) => choice?.size === 0)) continue;
      while (rest.at(-1) === null) rest.pop();
      const key = rest.map((choice) => [...(choice ?? [])]).join(";");
      const query = queries.get(key) ?? { events: new Set(), rest };
      query.events.add(event);
      queries.set(key, query);
    }
  }
  return Array.from(queries.values(), ({ events, rest }) => ({
    address: filter.address,
    topics: [events, ...rest],
  }));
}

function eventsOf({ standards, topics }: Filter): Hex[] {
  const events = standards.flatMap((standard): Hex[] =>
    standard === "erc1155" ? [TRANSFER_SINGLE, TRANSFER_BATCH] : [TRANSFER],
  );
  return [...new Set(events)].filter((event) => topics[0]?.has(event) ?? true);
}

function asTopics(addresses: Choice): Choice {
  return addresses && new Set(Array.from(addresses, (a): Hex => `${ADDRESS_PADDING}${a.slice(2)}`));
}

function both(a: Choice, b: Choice): Choice {
  return a && b ? new Set([...a].filter((value) => b.has(value))) : (a ?? b);
}
