import type { Address } from "@x/evm";
import type { AccountStates, Point } from "./account-states.js";
import type { Span } from "./span.js";

/** What balances and nonces tell of some blocks. */
export interface Finding extends Span {
  readonly kind:
    | "quiet" // None of the accounts moved.
    | "active" // One block, in which one of them did.
    | "coded" // One has code, so ether may have come and gone with no trace in its state.
    | "stateless"; // The node has no state there.
  /** Those of the accounts that may have moved. */
  readonly accounts: readonly Address[];
}

/** What to search. */
export interface Search extends Span {
  readonly accounts: readonly Address[];
  /**
   * The blocks that another source found, in order. With them, code is no obstacle: nothing left an
   * account in between, so an equal balance proves that nothing came either.
   */
  readonly leads?: readonly number[] | undefined;
}

type Part = Finding | (Span & Pick<Finding, "accounts"> & { readonly kind: "open" });

/**
 * Findings that cover a span without gaps, newest first, a few at a time. An account without code
 * has not moved between two blocks where its balance and nonce are equal, so the rest is halved.
 * Each round works on the `width` newest open parts, and nothing is asked until the taker wants more.
 */
export async function* bisect(
  states: AccountStates,
  search: Search,
  width: number,
): AsyncGenerator<Finding[], void> {
  const mindsCode = search.leads === undefined;
  let parts = aroundLeads(search);
  while (parts.length > 0) {
    const round = parts.filter(({ kind }) => kind === "open").slice(0, width);
    const points = round.flatMap((part) => part.accounts.flatMap((each) => endsOf(part, each)));
    await states.load(points);
    if (mindsCode) await states.loadCode(points);
    parts = parts.flatMap((part) => (round.includes(part) ? judge(part, states, mindsCode) : part));

    const firstOpen = parts.findIndex(({ kind }) => kind === "open");
    const settled = parts.splice(0, firstOpen < 0 ? parts.length : firstOpen);
    if (settled.length > 0) yield settled as Finding[];
  }
}

function aroundLeads({ from, to, accounts, leads = [] }: Search): Part[] {
  const parts: Part[] = [];
  let next = from;
  for (const block of leads) {
    if (block < next || block > to) continue;
    if (block > next) parts.push({ kind: "open", from: next, to: block - 1, accounts });
    parts.push({ kind: "active", from: block, to: block, accounts });
    next = block + 1;
  }
  if (next <= to) parts.push({ kind: "open", from: next, to, accounts });
  return parts.reverse();
}

function endsOf({ from, to }: Span, account: Address): [after: Point, before: Point] {
  return [
    { account, block: to },
    { account, block: from - 1 },
  ];
}

function judge(part: Part, states: AccountStates, mindsCode: boolean): Part[] {
  const { from, to } = part;
  const accounts: Address[] = [];
  let kind: Part["kind"] = from === to ? "active" : "open";
  for (const account of part.accounts) {
    const ends = endsOf(part, account);
    const [after, before] = ends.map((end) => states.at(end));
    if (after === undefined || (before === undefined && from === to)) {
      return [{ ...part, kind: "stateless" }];
    }
    const codes =
      before !== undefined && mindsCode ? ends.filter((end) => states.hasCode(end)) : [];
    const isSame = before?.balance === after.balance && before.nonce === after.nonce;
    if (isSame && codes.length === 0) continue;
    accounts.push(account);
    if (codes.length === 2) kind = "coded";
  }
  if (accounts.length === 0) kind = "quiet";
  if (kind !== "open") return [{ kind, from, to, accounts }];
  const middle = Math.floor((from + to) / 2);
  return [
    { kind, from: middle + 1, to, accounts },
    { kind, from, to: middle, accounts },
  ];
}
