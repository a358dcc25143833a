import type { Span } from "./blocks.js";
import type { ChainLog } from "./chain-logs.js";
import { type LogReader, TooLarge } from "./log-reader.js";
import type { Pace } from "./pace.js";

/** Some blocks, and all their logs in chain order. */
export interface Window extends Span {
  readonly logs: readonly ChainLog[];
}

interface Piece {
  readonly from: number;
  to: number;
  /** The most blocks that its next try may take. Each refusal lowers it, so splitting ends. */
  most: number;
  state: "waiting" | "running" | { readonly logs: ChainLog[] } | { readonly error: unknown };
}

/**
 * The windows of a span, in order and without gaps. Only the first `concurrency` that have not been
 * taken are ever read, so a slow taker holds the reading back. `onLast` hears when the last starts.
 */
export async function* scan(
  reader: LogReader,
  pace: Pace,
  span: Span,
  onLast?: () => void,
): AsyncGenerator<Window, void> {
  const pieces = span.from <= span.to ? [waiting(span.from, span.to)] : [];
  let wake = (): void => {};
  let isOpen = true;

  function fill(): void {
    for (let i = 0; isOpen && i < Math.min(pieces.length, reader.node.concurrency); i++) {
      const piece = pieces[i] as Piece;
      if (typeof piece.state === "object" && "error" in piece.state) return;
      if (piece.state !== "waiting") continue;
      const running = pieces.filter(({ state }) => state === "running");
      const width = pace.next(piece.most, Math.max(0, ...running.map(widthOf)));
      if (width === 0) return;
      if (width < widthOf(piece)) {
        // Left alone, the remnants of refused windows would each cost a request.
        const joins = pieces[i + 1]?.state === "waiting" && isWhole(pieces[i + 1] as Piece);
        const end = joins ? (pieces[i + 1] as Piece).to : piece.to;
        pieces.splice(i + 1, joins ? 1 : 0, waiting(piece.from + width, end));
        piece.to = piece.from + width - 1;
      }
      void run(piece);
      if (piece.to === span.to) onLast?.();
    }
  }

  async function run(piece: Piece): Promise<void> {
    piece.state = "running";
    try {
      const logs = await reader.read({ ...span, from: piece.from, to: piece.to });
      pace.succeeded(widthOf(piece), logs.length);
      piece.state = { logs };
    } catch (error) {
      if (error instanceof TooLarge) piece.most = pace.failed(widthOf(piece), error.hint);
      piece.state = error instanceof TooLarge ? "waiting" : { error };
    }
    fill();
    wake();
  }

  try {
    fill();
    for (let piece = pieces[0]; piece !== undefined; piece = pieces[0]) {
      const { from, to, state } = piece;
      if (typeof state === "string") {
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
        continue;
      }
      if ("error" in state) throw state.error;
      pieces.shift();
      fill();
      yield { from, to, logs: state.logs };
    }
  } finally {
    isOpen = false;
  }
}

function waiting(from: number, to: number): Piece {
  return { from, to, most: to - from + 1, state: "waiting" };
}

function widthOf({ from, to }: Piece): number {
  return to - from + 1;
}

function isWhole(piece: Piece): boolean {
  return piece.most === widthOf(piece);
}
