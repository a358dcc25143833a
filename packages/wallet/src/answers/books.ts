import { type Address, isRpcFailure, lacksHistory } from "@x/evm";
import type { TokenAmount } from "@x/token";
import type { Tokens } from "@x/token/toolkit";
import { describeAmount, lookUp, warningsOf } from "../describe.js";
import type { Span } from "../ether/span.js";
import { type Asset, type Entry, type EntryKind, keyOfAsset, type Warning } from "../movement.js";
import { assetOrder } from "./asset-order.js";
import { balancesAt } from "./balances-at.js";
import { wordsForTokens } from "./find-assets.js";
import { type SumAmount, sumAmount } from "./sum-amount.js";

/** One asset's part of a statement. A balance that could not be asked is `null`, and a note says why. */
export interface StatementRow {
  /** `null` for the chain's coin. */
  token: Address | null;
  /** The balance before the period's first block. */
  opening: TokenAmount | null;
  received: SumAmount;
  sent: SumAmount;
  fees: SumAmount;
  /** The balance after its last block. */
  closing: TokenAmount | null;
  /** `closing - (opening + received - sent - fees)`. Not zero: a lost log, a rebase, or a token that lies. */
  unexplained: TokenAmount | null;
  warnings: Warning[];
}

/** The kinds of a token's entries, or of the coin's, of which some may be missing. */
type GapsOf = (token: Address | null) => ReadonlySet<EntryKind>;

interface Book extends Record<EntryKind, bigint> {
  readonly asset: Asset;
  /** It gets a row even if every figure is zero. */
  isShown: boolean;
}

/** How an entry counts for an account. A payment to oneself counts twice. */
export function kindsOf({ from, to, isFee }: Entry, account: Address): EntryKind[] {
  if (isFee) return ["fee"];
  if (from !== account) return ["received"];
  return to === account ? ["sent", "received"] : ["sent"];
}

/** What an account received, sent and paid of each asset, to be checked against the chain. */
export class Books {
  readonly #books = new Map<string, Book>();

  constructor(
    readonly tokens: Tokens,
    readonly account: Address,
  ) {}

  /** Makes sure that an asset is checked, though it may not have moved. */
  open(asset: Asset, isShown: boolean): Book {
    const book = this.#books.get(keyOfAsset(asset)) ?? {
      asset,
      isShown,
      received: 0n,
      sent: 0n,
      fee: 0n,
    };
    book.isShown ||= isShown;
    this.#books.set(keyOfAsset(asset), book);
    return book;
  }

  add(entry: Entry): void {
    const book = this.open(entry, true);
    for (const kind of kindsOf(entry, this.account)) book[kind] += entry.amount;
  }

  /** Asks the chain for the balances at both ends of a range, and compares. */
  async close(
    { from, to }: Span,
    gapsOf: GapsOf,
  ): Promise<{ rows: StatementRow[]; notes: string[] }> {
    const order = assetOrder(this.tokens.names);
    const books = [...this.#books.values()].sort((a, b) => order(a.asset, b.asset));
    const assets = books.map(({ asset }) => asset);
    await lookUp(this.tokens, assets);
    // What the first block allots was there from the start.
    const [opening, closing] = await Promise.all([
      this.#balances(assets, Math.max(from - 1, 0), "opening"),
      this.#balances(assets, Math.max(to, 0), "closing"),
    ]);
    const rows = books.flatMap((book, index) => {
      const [before = null, after = null] = [opening.amounts[index], closing.amounts[index]];
      const gaps = gapsOf(book.asset.token);
      return book.isShown || before || after ? this.#row(book, before, after, gaps) : [];
    });
    return { rows, notes: [...opening.notes, ...closing.notes] };
  }

  async #balances(
    assets: readonly Asset[],
    block: number,
    end: "opening" | "closing",
  ): Promise<{ amounts: (bigint | null)[]; notes: string[] }> {
    const wanted = assets.map(({ token }) => ({ account: this.account, token, tokenId: null }));
    try {
      const answers = await balancesAt(this.tokens, wanted, block);
      const silent = assets.filter((_, index) => answers[index] === "no_answer");
      const note = `No ${end} balance, and so no check, for tokens that do not tell it at block ${block}: ${wordsForTokens(silent, this.tokens)}.`;
      return {
        // Nobody holds a token that has not been deployed.
        amounts: answers.map((each) =>
          each === "no_code" ? 0n : each === "no_answer" ? null : each,
        ),
        notes: silent.length > 0 ? [note] : [],
      };
    } catch (error) {
      if (!isRpcFailure(error) || !(error.reason === "no_history" || lacksHistory(error)))
        throw error;
      const note = `This node has no state for block ${block}, so the ${end} balances are unknown and nothing could be checked. Use an archive node.`;
      return { amounts: assets.map(() => null), notes: [note] };
    }
  }

  #row(
    book: Book,
    opening: bigint | null,
    closing: bigint | null,
    gaps: ReadonlySet<EntryKind>,
  ): StatementRow {
    const { asset, received, sent, fee } = book;
    const amountOf = (amount: bigint): TokenAmount => describeAmount(this.tokens, asset, amount);
    const isChecked = opening !== null && closing !== null;
    const unexplained = isChecked ? closing - (opening + received - sent - fee) : null;
    // Balances that add up prove the sums, unless what came and what went are both in doubt.
    const isProven = unexplained === 0n && !(gaps.has("received") && gaps.size > 1);
    const sumOf = (kind: EntryKind): SumAmount =>
      sumAmount(amountOf(book[kind]), gaps.has(kind) && !isProven);
    return {
      token: asset.token,
      opening: opening === null ? null : amountOf(opening),
      received: sumOf("received"),
      sent: sumOf("sent"),
      fees: sumOf("fee"),
      closing: closing === null ? null : amountOf(closing),
      unexplained: unexplained === null ? null : amountOf(unexplained),
      warnings: warningsOf(this.tokens, amountOf(received)),
    };
  }
}
