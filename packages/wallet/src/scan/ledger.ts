import { type Address, chainRules } from "@x/evm";
import type { Tokens } from "@x/token/toolkit";
import { streamLogs } from "@x/transfer/toolkit";
import { BlindSpots } from "../ether/blind-spots.js";
import { EtherReader, type EtherStep } from "../ether/ether-reader.js";
import type { Span } from "../ether/span.js";
import {
  accountsToFollow,
  type Selection,
  selects,
  wantsCoin,
  wantsMints,
} from "../filter/selection.js";
import { coinTokenOf, foldCoinToken, movesByCallsAlone } from "../logs/coin-tokens.js";
import { LogEntries } from "../logs/log-entries.js";
import { queriesOf } from "../logs/queries.js";
import type { Entry, EntryKind } from "../movement.js";
import type { Checked, ScanOptions } from "../options.js";

/** What to read. */
export interface Scan {
  readonly selection: Selection;
  readonly range: Span;
  /** Also give the fees that the selected accounts paid. */
  readonly wantsFees?: boolean;
}

/** The movements of tokens and of the coin, from all their sources, as one list. */
export class Ledger {
  readonly #logs: LogEntries;
  readonly #blindSpots = new BlindSpots();
  readonly #notes: string[] = [];

  constructor(
    readonly tokens: Tokens,
    readonly scan: Scan,
    readonly options: Checked<ScanOptions>,
  ) {
    const { selection } = scan;
    const { isWhole } = accountsToFollow(selection);
    const { coin } = tokens.names;
    this.#logs = new LogEntries(tokens);
    if (!chainRules(tokens.chainId).hasCoin) return;
    if (wantsCoin(selection) && !isWhole) {
      this.#notes.push(`${coin} is left out for the zero address, which cannot be followed.`);
      for (const kind of ["received", "sent", "fee"] as const) this.#blindSpots.gaps.add(kind);
    } else if (!wantsCoin(selection) && selection.assets === null && !selection.skipsCoin) {
      this.#notes.push(`${coin} is left out: it is followed only for an account, from or to.`);
    }
  }

  /** What has been left out of the blocks read so far. */
  notes(): string[] {
    return [...this.#notes, ...this.#blindSpots.notes(), ...this.#logs.notes()];
  }

  /** The kinds of a token's entries, or of the coin's, of which some may have been left out so far. */
  gapsOf(token: Address | null): ReadonlySet<EntryKind> {
    if (token === null) return this.#blindSpots.gaps;
    return new Set(this.#logs.hasSkipped(token) ? ["received", "sent"] : []);
  }

  /** Whether a log that breaks its standard was left out so far. */
  get hasSkippedLogs(): boolean {
    return this.#logs.notes().length > 0;
  }

  /** The selected entries, newest first, some whole blocks at a time. Stopping ends the reading. */
  async *read(): AsyncGenerator<Entry[], void> {
    const { selection, range } = this.scan;
    const { chainId } = this.tokens;
    let movementCount = 0;
    const report = (done: number): void =>
      this.options.onProgress?.({
        fromBlock: range.from,
        toBlock: range.to,
        blocksDone: range.to + 1 - done,
        blockCount: range.to + 1 - range.from,
        movementCount,
      });

    report(range.to + 1);
    if (range.from > range.to) return;
    const ether = await this.#openEther();
    const chunks = streamLogs(
      queriesOf(selection, chainId),
      { fromBlock: range.from, toBlock: range.to },
      { ...this.options, onProgress: undefined, newestFirst: true },
    );
    for await (const { fromBlock, toBlock, logs } of chunks) {
      // The stream holds on to its first chunk, which is its largest, so the logs are taken out.
      const logged = await this.#logs.read(logs.splice(0));
      for await (const step of stepsOf(ether, { from: fromBlock, to: toBlock }, logged)) {
        const due = logged.splice(logged.findLastIndex((each) => each.blockNumber < step.from) + 1);
        const entries = foldCoinToken(inChainOrder(step.entries, due), coinTokenOf(chainId))
          .filter((entry) => (entry.isFee ? this.scan.wantsFees : selects(selection, entry)))
          .reverse();
        movementCount += entries.filter(({ isFee }) => !isFee).length;
        report(step.from);
        if (entries.length > 0) yield entries;
      }
    }
  }

  async #openEther(): Promise<EtherReader | null> {
    const { selection, range, wantsFees = false } = this.scan;
    const { accounts } = accountsToFollow(selection);
    const { transport, chainId } = this.tokens;
    const rules = chainRules(chainId);
    if (!rules.hasCoin || !wantsCoin(selection) || accounts.length === 0) return null;
    const search = {
      accounts,
      range,
      rules,
      wantsFees,
      wantsMints: wantsMints(selection),
      checksBalances: movesByCallsAlone(chainId),
      concurrency: this.options.concurrency,
      maxBlocks: this.options.maxBlocks,
    };
    return EtherReader.open(transport, search, this.#blindSpots);
  }
}

async function* stepsOf(
  ether: EtherReader | null,
  span: Span,
  logged: readonly Entry[],
): AsyncGenerator<EtherStep, void> {
  if (ether !== null) {
    const blocks = logged.filter(({ token }) => token === null).map((each) => each.blockNumber);
    yield* ether.read(span, blocks);
  }
  yield { from: span.from, entries: [] };
}

// Nothing tells the order of a transaction's calls among its logs, so its ether comes first.
function inChainOrder(ether: readonly Entry[], logged: Entry[]): Entry[] {
  if (ether.length === 0) return logged;
  return [...ether, ...logged].sort(
    (a, b) => a.blockNumber - b.blockNumber || a.transactionIndex - b.transactionIndex,
  );
}
