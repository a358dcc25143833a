import { type LogQuery, transferQueries } from "@x/transfer/toolkit";
import {
  type Parties,
  type Selection,
  wantsBurns,
  wantsCoin,
  wantsMints,
} from "../filter/selection.js";
import { ZERO_ADDRESS } from "../movement.js";
import { coinAddresses } from "./coin-tokens.js";
import { DEPOSIT, MINT, topicOf, WITHDRAWAL } from "./events.js";

/** The queries for every log that can be a selected move. They may select more. */
export function queriesOf(selection: Selection, chainId: number): LogQuery[] {
  const { account, from, to, assets, standard } = selection;
  const tokens = assets?.flatMap(({ token }) => token ?? []);
  const address = tokens && [...tokens, ...(wantsCoin(selection) ? coinAddresses(chainId) : [])];
  const only = tokens?.length === 0 ? "erc20" : standard;
  const transfers = transferQueries({
    address,
    account: listOf(account),
    from: listOf(from),
    to: listOf(to),
    standards: only && [only],
  });

  // WETH's events name one party, and the zero address is the other.
  const either = account?.has(ZERO_ADDRESS) ? null : account;
  const wrapping = (events: string[], parties: Parties): LogQuery => ({
    address,
    topics: parties === null ? [events] : [events, Array.from(parties, topicOf)],
  });
  return merged([
    ...transfers,
    ...(wantsMints(selection) ? [wrapping([DEPOSIT, MINT], to ?? either)] : []),
    ...(wantsBurns(selection) ? [wrapping([WITHDRAWAL], from ?? either)] : []),
  ]);
}

// Each query costs a request for every range, so those that differ only in their events become one.
function merged(queries: readonly LogQuery[]): LogQuery[] {
  const byRest = new Map<string, LogQuery>();
  for (const query of queries) {
    const [events, ...rest] = query.topics;
    const key = JSON.stringify(rest);
    const earlier = byRest.get(key)?.topics[0] ?? [];
    byRest.set(key, { ...query, topics: [[...earlier, ...(events ?? [])], ...rest] });
  }
  return [...byRest.values()];
}

function listOf(parties: Parties): string[] | undefined {
  return parties === null ? undefined : [...parties];
}
