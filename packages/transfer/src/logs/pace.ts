import type { RangeHint } from "@x/evm";

// Nothing is known of the logs at first, and 100 busy blocks can hold 50,000.
const FIRST_WIDTH = 100;
const GROWTH = 16;
const FIRST_PATIENCE = 8;
const MOST_PATIENCE = 64;

/** Enough to make a round trip worth its while, and few enough that many replies fit in memory. */
export const LOGS_A_WINDOW = 1200;

/** Learns how many blocks to ask a node for at a time. */
export class Pace {
  #width = FIRST_WIDTH;
  #limit = Number.POSITIVE_INFINITY;
  // The widest window known to work, and the narrowest known to fail.
  #worked = 0;
  #refused = Number.POSITIVE_INFINITY;
  // Logs thin out, so a refused width gets another try after `patience` good windows.
  #streak = 0;
  #patience = FIRST_PATIENCE;
  // Logs for each block in the fullest reply of the last window.
  #density = 0;
  readonly #aim: (expected: number) => number;

  /** `aim` gives how many logs a reply should have, where it would otherwise have `expected`. */
  constructor(aim: (expected: number) => number) {
    this.#aim = aim;
  }

  /**
   * The width of the next window, up to `most`, or 0 to wait for the `widest` that is running.
   * Only one window at a time tries a width that has not worked yet, as the rest would fail with it.
   */
  next(most: number, widest: number): number {
    const width = Math.min(this.#trim(this.#width), most);
    if (width <= this.#worked || widest <= this.#worked) return width;
    return this.#worked * 4 >= width ? this.#trim(this.#worked) : 0;
  }

  /** A window of this width gave so many logs, `fullest` of them in one reply. */
  succeeded(width: number, logCount: number, fullest: number): void {
    this.#density = fullest / width;
    this.#worked = Math.max(this.#worked, width);
    this.#streak++;
    if (width >= this.#refused) {
      this.#refused = Number.POSITIVE_INFINITY;
      this.#patience = FIRST_PATIENCE;
    }
    const byDensity = Math.max(1, Math.floor((width * LOGS_A_WINDOW) / logCount));
    const grown = Math.max(this.#width, width * GROWTH);
    this.#width = Math.min(grown, byDensity, this.#limit, this.#ceiling());
  }

  /** A window of this width, 2 or more, was too large. Gives the narrower width to try there. */
  failed(width: number, { fits = width, limit = width + 1 }: RangeHint): number {
    if (this.#streak >= this.#patience)
      this.#patience = Math.min(MOST_PATIENCE, this.#patience * 2);
    this.#streak = 0;
    if (this.#worked >= width) this.#worked = 0;
    // Where exactly the stated limit is refused, the node counts the ends of a range differently.
    if (limit <= width) this.#limit = Math.min(this.#limit, limit, width - 1);
    const hinted = Math.min(fits, this.#limit);
    const half = Math.min(Math.ceil(width / 2), this.#worked * 2 || width);
    const narrower = hinted < width ? hinted : Math.max(this.#worked, half);
    this.#refused = Math.min(this.#refused, hinted < width ? hinted + 1 : width);
    this.#worked = Math.min(this.#worked, narrower);
    this.#width = Math.min(this.#width, narrower);
    return narrower;
  }

  #trim(width: number): number {
    const expected = width * this.#density;
    const aim = this.#aim(expected);
    return aim < expected ? Math.max(1, Math.floor(aim / this.#density)) : width;
  }

  // Closes in on an unstated limit by halves, until the gain is not worth a refusal.
  #ceiling(): number {
    if (this.#streak >= this.#patience) return this.#refused;
    const gap = this.#refused - this.#worked;
    return gap > this.#worked / 4 ? this.#worked + Math.floor(gap / 2) : this.#worked;
  }
}
