import { LOGS_A_WINDOW } from "../logs/pace.js";
import { type Span, widthOf } from "../logs/span.js";
import type { Found } from "./pool.js";
import { type Job, Narrower, type Spread } from "./spread.js";

/** How to read the windows of a scan. */
export interface ScanPlan<Window> {
  readonly spread: Spread;
  /** What to keep of a span's logs until their turn comes. */
  keep(span: Span, found: Found): Window;
  /** Whether to go from the span's last block to its first. */
  readonly newestFirst?: boolean | undefined;
  /** Hears when about three rounds of requests are left, and after that. */
  onNearEnd?(): void;
}

// Its `from` and `to` count blocks from where the scan starts, in the scan's direction.
type Piece<Window> = Span &
  (
    | {
        readonly state: "waiting";
        /** The most blocks that its next try may take. Each refusal lowers it, so splitting ends. */
        readonly most: number;
      }
    | { readonly state: "running" }
    | { readonly state: "done"; readonly window: Window; readonly logCount: number }
    | { readonly state: "failed"; readonly error: unknown }
  );

/**
 * The windows of a span, in order and without gaps. Only the first few that have not been taken are
 * ever read, so a slow taker holds the reading back.
 */
export async function* scan<Window>(
  span: Span,
  plan: ScanPlan<Window>,
): AsyncGenerator<Window, void> {
  const { spread, newestFirst } = plan;
  const last = span.to - span.from;
  const pieces: Piece<Window>[] = last >= 0 ? [waiting(0, last)] : [];
  let wake = (): void => {};

  function blocksOf({ from, to }: Span): Span {
    const scanEnd = span.to;
    return newestFirst
      ? { from: scanEnd - to, to: scanEnd - from, scanEnd }
      : { from: span.from + from, to: span.from + to, scanEnd };
  }

  // One late reply need not idle the other requests, as long as what waits behind it is small.
  function reach(): number {
    let held = 0;
    for (const piece of pieces) held += piece.state === "done" ? piece.logCount : 0;
    return held < LOGS_A_WINDOW ? 2 * spread.slots : spread.slots;
  }

  function fill(): void {
    for (let i = 0; i < Math.min(pieces.length, reach()); i++) {
      const piece = pieces[i] as Piece<Window>;
      if (piece.state === "failed") return;
      if (piece.state !== "waiting") continue;
      const job = spread.offer(blocksOf({ ...piece, to: piece.from }).from, piece.most);
      if (job === undefined) return;

      const started = {
        from: piece.from,
        to: piece.from + job.width - 1,
        state: "running",
      } as const;
      pieces[i] = started;
      if (started.to < piece.to) putBack(i + 1, started.to + 1, piece.to);
      void run(started, job);
      if (last - started.to <= 3 * spread.slots * job.width) plan.onNearEnd?.();
    }
  }

  // Left alone, the remnants of refused windows would each cost a request.
  function putBack(at: number, from: number, to: number): void {
    const next = pieces[at];
    if (next?.state === "waiting" && next.most === widthOf(next))
      pieces[at] = waiting(from, next.to);
    else pieces.splice(at, 0, waiting(from, to));
  }

  async function run(piece: Piece<Window>, job: Job): Promise<void> {
    const { from, to } = piece;
    let outcome: Piece<Window>;
    try {
      const found = await job.run(blocksOf(piece));
      const window = plan.keep(blocksOf(piece), found);
      outcome = { from, to, state: "done", window, logCount: found.logs.length };
    } catch (error) {
      outcome =
        error instanceof Narrower
          ? waiting(from, to, error.width)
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

function waiting(from: number, to: number, most = to - from + 1): Piece<never> {
  return { from, to, state: "waiting", most };
}
