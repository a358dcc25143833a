import type { Span } from "./blocks.js";
import { TooLarge } from "./log-reader.js";
import { LOGS_A_WINDOW, type Pace } from "./pace.js";
import type { Window } from "./window.js";

/** How to read the windows of a scan. */
export interface ScanPlan {
  readonly pace: Pace;
  readonly concurrency: number;
  /** Throws {@link TooLarge} for a span that must be split. */
  read(span: Span): Promise<Window>;
  /** Hears when about three rounds of requests are left, and after that. */
  onNearEnd?(): void;
}

type Piece = Span &
  (
    | {
        readonly state: "waiting";
        /** The most blocks that its next try may take. Each refusal lowers it, so splitting ends. */
        readonly most: number;
      }
    | { readonly state: "running" }
    | { readonly state: "done"; readonly window: Window }
    | { readonly state: "failed"; readonly error: unknown }
  );

/**
 * The windows of a span, in order and without gaps. Only the first few that have not been taken are
 * ever read, so a slow taker holds the reading back.
 */
export async function* scan(span: Span, plan: ScanPlan): AsyncGenerator<Window, void> {
  const { pace, concurrency } = plan;
  const pieces = span.from <= span.to ? [waiting(span.from, span.to)] : [];
  let wake = (): void => {};

  // One late reply need not idle the other requests, as long as what waits behind it is small.
  function reach(): number {
    let held = 0;
    for (const piece of pieces) held += piece.state === "done" ? piece.window.logCount : 0;
    return held < LOGS_A_WINDOW ? 2 * concurrency : concurrency;
  }

  function fill(): void {
    for (let i = 0; i < Math.min(pieces.length, reach()); i++) {
      const piece = pieces[i] as Piece;
      if (piece.state === "failed") return;
      if (piece.state !== "waiting") continue;
      const running = pieces.filter(({ state }) => state === "running");
      const width = pace.next(piece.most, Math.max(0, ...running.map(widthOf)));
      if (width === 0 || running.length >= concurrency) return;

      const started: Piece = { from: piece.from, to: piece.from + width - 1, state: "running" };
      pieces[i] = started;
      if (started.to < piece.to) putBack(i + 1, started.to + 1, piece.to);
      void run(started);
      if (span.to - started.to <= 3 * concurrency * width) plan.onNearEnd?.();
    }
  }

  // Left alone, the remnants of refused windows would each cost a request.
  function putBack(at: number, from: number, to: number): void {
    const next = pieces[at];
    if (next?.state === "waiting" && next.most === widthOf(next))
      pieces[at] = waiting(from, next.to);
    else pieces.splice(at, 0, waiting(from, to));
  }

  async function run(piece: Piece): Promise<void> {
    const { from, to } = piece;
    let outcome: Piece;
    try {
      const window = await plan.read({ ...span, from, to });
      pace.succeeded(widthOf(piece), window.logCount);
      outcome = { from, to, state: "done", window };
    } catch (error) {
      outcome =
        error instanceof TooLarge
          ? waiting(from, to, pace.failed(widthOf(piece), error.hint))
          : { from, to, state: "failed", error };
    }
    if (!pieces.includes(piece)) return;
    pieces[pieces.indexOf(piece)] = outcome;
    fill();
    wake();
  }

  try {
    fill();
    for (let first = pieces[0]; first !== undefined; first = pieces[0]) {
      if (first.state === "failed") throw first.error;
      if (first.state === "done") {
        pieces.shift();
        fill();
        yield first.window;
      } else {
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      }
    }
  } finally {
    // Replies that are still on their way must start nothing more.
    pieces.length = 0;
  }
}

function waiting(from: number, to: number, most = to - from + 1): Piece {
  return { from, to, state: "waiting", most };
}

function widthOf({ from, to }: Span): number {
  return to - from + 1;
}
