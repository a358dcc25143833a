import type { Address } from "@x/evm";
import type { Tokens } from "@x/token/toolkit";
import { parseLogs } from "@x/transfer";
import type { ChainLog } from "@x/transfer/toolkit";
import { addressOf } from "../ether/replies.js";
import type { Entry, Move } from "../movement.js";
import { COIN_SOURCES } from "./coin-tokens.js";
import { asCoinMoves, moveOf } from "./read-moves.js";
import { Wrappers } from "./wrappers.js";
import { withUnloggedTransfers } from "./wrapping.js";

const MOST_LISTED = 3;

/** Reads the moves in a node's logs: tokens, wrapping, and the coin where the chain logs it. */
export class LogEntries {
  readonly #wrappers: Wrappers;
  readonly #broken = new Set<Address>();
  #brokenCount = 0;

  constructor(tokens: Tokens) {
    this.#wrappers = new Wrappers(tokens);
  }

  /** The moves in logs that are in chain order, in the same order. */
  async read(logs: readonly ChainLog[]): Promise<Entry[]> {
    const transfers = parseLogs(withUnloggedTransfers(logs, await this.#wrappers.among(logs)), {
      ether: true,
      onSkip: (_, log) => this.#skip(log as ChainLog),
    });
    const indexes = new Map(logs.map((log) => [log.transactionHash, log.transactionIndex]));
    const entries: Entry[] = [];
    for (const transfer of transfers) {
      const { transactionHash, blockTimestamp: timestamp } = transfer;
      const add = ({ token, standard, tokenId, amount, from, to }: Move): void => {
        // A spread would make a million of these several times slower.
        entries.push({
          token,
          standard,
          tokenId,
          amount,
          from,
          to,
          blockNumber: transfer.blockNumber as number,
          transactionIndex: indexes.get(transactionHash) ?? 0,
          transactionHash,
          timestamp,
          isFee: false,
        });
      };
      const move = moveOf(transfer);
      if (COIN_SOURCES.includes(transfer.token.toLowerCase())) asCoinMoves(move).forEach(add);
      else add(move);
    }
    return entries;
  }

  /** Whether a log of a token was left out so far. */
  hasSkipped(token: Address): boolean {
    return this.#broken.has(token);
  }

  /** Which logs were left out so far. */
  notes(): string[] {
    if (this.#brokenCount === 0) return [];
    const contracts = [...this.#broken];
    const rest = contracts.length > MOST_LISTED ? " and others" : "";
    return [
      `Logs that claim a transfer but break its standard are left out: ${this.#brokenCount}, from ${contracts.slice(0, MOST_LISTED).join(", ")}${rest}.`,
    ];
  }

  #skip({ address }: ChainLog): void {
    this.#brokenCount++;
    this.#broken.add(addressOf(address) ?? address);
  }
}
