interface Point {
  readonly number: number;
  readonly timestamp: number;
}

/**
 * Chooses which blocks to read, to find the last one at or before a second. It guesses from the
 * pace of the blocks seen nearest to that second, and halves the range when guessing stalls.
 */
export class TimeSearch {
  /** The highest block known not to be after the second, or -1. */
  low = -1;
  #high: number;
  // Blocks can share a second, so the aim is the step from this second to the next.
  readonly #aim: number;
  readonly #points: Point[] = [];
  #stalls = 0;

  /** `later` is any block after the second. */
  constructor(second: number, later: Point) {
    this.#aim = second + 0.5;
    this.#high = later.number;
  }

  /** The block to read next, or `null` once `low` is the answer. */
  next(): number | null {
    if (this.#high - this.low <= 1) return null;
    const guess = this.#stalls < 2 ? this.#guess() : undefined;
    const number = Math.round(guess ?? (this.low + this.#high) / 2);
    return Math.min(Math.max(number, this.low + 1), this.#high - 1);
  }

  /** Takes in a block that was read. */
  learn(point: Point): void {
    const [width, nearest] = [this.#high - this.low, this.#points[0]];
    if (point.number > this.low && point.number < this.#high) {
      if (point.timestamp < this.#aim) this.low = point.number;
      else this.#high = point.number;
    }
    const isNearer = nearest === undefined || this.#miss(point) <= this.#miss(nearest) / 2;
    const isHalved = this.#high - this.low <= Math.ceil(width / 2);
    this.#stalls = isNearer || isHalved ? 0 : this.#stalls + 1;
    this.#points.unshift(point);
    this.#points.sort((a, b) => this.#miss(a) - this.#miss(b));
  }

  /** The node keeps no block up to this one, so the search goes on above it. */
  skipThrough(number: number): void {
    this.low = number;
  }

  #guess(): number | undefined {
    const [nearest] = this.#points;
    const other = this.#points.find(({ timestamp }) => timestamp !== nearest?.timestamp);
    if (nearest === undefined || other === undefined) {
      // A node that has pruned the middle of its chain may keep very little.
      const hasPruned = this.low >= 0 && this.#points.length < 2;
      return hasPruned ? this.#high - (this.#high - this.low) / 32 : undefined;
    }
    const guess = this.#between(nearest, other);
    if (guess >= this.low && guess <= this.#high) return guess;
    const [low, high] = [this.#pointAt(this.low), this.#pointAt(this.#high)];
    if (low !== undefined && high !== undefined) return this.#between(low, high);
    // Block 0's time is often 0, which says nothing of the pace.
    return this.low < 1 ? Math.min(1, this.#high - 1) : undefined;
  }

  #between(a: Point, b: Point): number {
    const pace = (b.number - a.number) / (b.timestamp - a.timestamp);
    return a.number + (this.#aim - a.timestamp) * pace;
  }

  #pointAt(number: number): Point | undefined {
    return this.#points.find((point) => point.number === number);
  }

  #miss({ timestamp }: Point): number {
    return Math.abs(timestamp - this.#aim);
  }
}
