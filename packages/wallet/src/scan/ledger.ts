import type { Tokens } from "@x/token/toolkit";
import { streamLogs } from "@x/transfer/toolkit";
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
import type { Entry } from "../movement.js";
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
  readonly #ether: EtherReader | undefined;
  readonly #notes: string[] = [];

  constructor(
    readonly tokens: Tokens,
    readonly scan: Scan,
    readonly options: Checked<ScanOptions>,
  ) {
    const { selection, range, wantsFees = false } = scan;
    const { accounts, isWhole } = accountsToFollow(selection);
    const { coin } = tokens.names;
    this.#logs = new LogEntries(tokens);
    if (wantsCoin(selection) && accounts.length > 0) {
      this.#ether = new EtherReader(tokens.transport, {
        accounts,
        range,
        wantsFees,
        wantsMints: wantsMints(selection),
        checksBalances: movesByCallsAlone(tokens.chainId),
        concurrency: options.concurrency,
        maxBlocks: options.maxBlocks,
      });
    }
    if (wantsCoin(selection) && !isWhole) {
      this.#notes.push(`${coin} is left out for the zero address, which cannot be followed.`);
    } else if (!wantsCoin(selection) && selection.assets === null && !selection.skipsCoin) {
      this.#notes.push(`${coin} is left out: it is followed only for an account, from or to.`);
    }
  }

  /** What has been left out of the blocks read so far. */
  notes(): string[] {
    return [...this.#notes, ...(this.#ether?.notes() ?? []), ...this.#logs.notes()];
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
    const chunks = streamLogs(
      queriesOf(selection, chainId),
      { fromBlock: range.from, toBlock: range.to },
      { ...this.options, onProgress: undefined, newestFirst: true },
    );
    for await (const { fromBlock, toBlock, logs } of chunks) {
      // The stream holds on to its first chunk, which is its largest, so the logs are taken out.
      const logged = await this.#logs.read(logs.splice(0));
      for await (const step of this.#steps({ from: fromBlock, to: toBlock }, logged)) {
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

  async *#steps(span: Span, logged: readonly Entry[]): AsyncGenerator<EtherStep, void> {
    if (this.#ether !== undefined) {
      const blocks = logged.filter(({ token }) => token === null).map((each) => each.blockNumber);
      yield* this.#ether.read(span, blocks);
    }
    yield { from: span.from, entries: [] };
  }
}

// Nothing tells the order of a transaction's calls among its logs, so its ether comes first.
function inChainOrder(ether: readonly Entry[], logged: Entry[]): Entry[] {
  if (ether.length === 0) return logged;
  return [...ether, ...logged].sort(
    (a, b) => a.blockNumber - b.blockNumber || a.transactionIndex - b.transactionIndex,
  );
}
