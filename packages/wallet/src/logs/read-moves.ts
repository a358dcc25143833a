import { type LogInput, parseLogs, type Transfer } from "@x/transfer";
import { coinMove, type Move } from "../movement.js";
import {
  COIN_SOURCES,
  coinTokenOf,
  foldCoinToken,
  isBootloaderMove,
  ZKSYNC_COIN,
} from "./coin-tokens.js";
import type { RawLog } from "./events.js";
import { withUnloggedTransfers } from "./wrapping.js";

// With traceTransfers, eth_simulateV1 logs each payment of ether from this address.
export const SIMULATED_COIN = "0xeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeeee";

/** What reading logs depends on. */
export interface LogContext {
  readonly chainId: number;
  /** The contracts, in lower case, that wrap the coin as WETH does. */
  readonly wrappers?: ReadonlySet<string> | undefined;
}

/** All that one transaction moved. */
export interface TransactionMoves {
  readonly moves: Move[];
  /** The logs told of the coin, so inner calls were seen even without a trace. */
  readonly hasCoinLogs: boolean;
  /** How many logs claim a transfer but break its standard, and so are left out. */
  readonly brokenCount: number;
}

/** A transfer as a move of its token. */
export function moveOf({ token, tokenStandard, tokenId, amount, from, to }: Transfer): Move {
  return { token, standard: tokenStandard, tokenId, amount: amount ?? 1n, from, to };
}

/** A move that a coin's source logged, as a move of the coin. A fee is none, and nor is zero. */
export function asCoinMoves(move: Move): Move[] {
  const isFee = move.token?.toLowerCase() === ZKSYNC_COIN && isBootloaderMove(move);
  return isFee || move.amount === 0n ? [] : [coinMove(move.from, move.to, move.amount)];
}

/**
 * What one transaction moved, each once. `coinMoves` are from its trace, or its own value, and
 * give way to logs that tell the same.
 */
export function readMoves(
  logs: readonly RawLog[],
  coinMoves: readonly Move[],
  { chainId, wrappers = new Set() }: LogContext,
): TransactionMoves {
  let brokenCount = 0;
  const transfers = parseLogs(withUnloggedTransfers(logs, wrappers) as LogInput[], {
    ether: true,
    onSkip: () => void brokenCount++,
  });
  const sources = [...COIN_SOURCES, SIMULATED_COIN];
  const source = sources.find((each) =>
    transfers.some(({ token }) => token.toLowerCase() === each),
  );
  const logged = transfers.flatMap((transfer) => {
    const address = transfer.token.toLowerCase();
    if (address === source) return asCoinMoves(moveOf(transfer));
    return sources.includes(address) ? [] : [moveOf(transfer)];
  });
  const moves = source === undefined ? [...coinMoves, ...logged] : logged;
  return {
    moves: [...foldCoinToken(moves, coinTokenOf(chainId))],
    hasCoinLogs: source !== undefined,
    brokenCount,
  };
}
