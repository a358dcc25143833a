import { type BlockHeader, bytesToHex, type Hex, hexToBytes, keccak256 } from "@x/evm";

/** A block that is known to be on the chain that the watch follows. */
export interface Anchor {
  readonly number: number;
  /** Stands for the block's hash, and so for every block before it. */
  readonly mark: string;
  /** Kept until the block's logs are read by its hash. Other blocks are read in ranges. */
  header?: BlockHeader | undefined;
}

// So many blocks that have been given are remembered one by one.
const KEPT_WHOLE = 320;
// More than a walk back along parent hashes can add at once.
const MOST_UNREAD = 1100;

/** 8 bytes that stand for a hash, as 16 hex digits: four times as many of them fit in a cursor. */
export function markOf(hash: Hex): string {
  return bytesToHex(keccak256(hexToBytes(hash)).subarray(0, 8)).slice(2);
}

/** The anchor of a block. */
export function anchorOf({ number, hash }: { number: number; hash: Hex }): Anchor {
  return { number, mark: markOf(hash) };
}

/** The newest `whole` anchors, four older ones for each doubling of the distance, and `kept`. */
export function thin(anchors: readonly Anchor[], whole: number, kept?: Anchor): Anchor[] {
  const top = anchors.at(-1)?.number ?? 0;
  let lastStep = Infinity;
  // The oldest of a step stays. Otherwise a newer one would always take its place, and none grow old.
  return anchors.filter(({ number }, i) => {
    if (i >= anchors.length - whole) return true;
    const [step, before] = [Math.floor(4 * Math.log2(top - number)), lastStep];
    lastStep = step;
    return step !== before || number === kept?.number;
  });
}

/** What a watch knows of one chain: many blocks near its head, and ever fewer further back. */
export class Trail {
  /** The highest anchor that is known to be finalized. Thinning keeps it, so no rollback passes it. */
  final: Anchor | undefined;
  // In ascending order.
  #anchors: Anchor[];
  #room = 2 * KEPT_WHOLE;

  constructor(anchors: readonly Anchor[]) {
    this.#anchors = [...anchors];
  }

  /** The highest anchor. */
  top(): Anchor | undefined {
    return this.#anchors.at(-1);
  }

  /** The anchor at a block, or else the nearest below it. */
  atOrBelow(number: number): Anchor | undefined {
    return this.#anchors[this.#countBelow(number + 1) - 1];
  }

  /** The anchors below a block, in ascending order. */
  below(number: number): Anchor[] {
    return this.#anchors.slice(0, this.#countBelow(number));
  }

  /** The anchors at and above a block, in ascending order. */
  from(number: number): Anchor[] {
    return this.#anchors.slice(this.#countBelow(number));
  }

  /** Whether a block is known to have this hash. */
  has(number: number, hash: Hex | null): boolean {
    const anchor = this.atOrBelow(number);
    return hash !== null && anchor?.number === number && anchor.mark === markOf(hash);
  }

  /** Adds anchors of the same chain. Each takes the place of one at its block. */
  add(anchors: readonly Anchor[]): void {
    for (const anchor of anchors) {
      const place = this.#countBelow(anchor.number);
      this.#anchors.splice(place, this.#anchors[place]?.number === anchor.number ? 1 : 0, anchor);
    }
    if (this.#anchors.length <= this.#room) return;
    const unread = this.#anchors.filter(({ header }) => header !== undefined).length;
    this.#anchors = thin(this.#anchors, KEPT_WHOLE + Math.min(unread, MOST_UNREAD), this.final);
    this.#room = this.#anchors.length + KEPT_WHOLE;
  }

  /** Notes that a block of the same chain is finalized. */
  finalise(anchor: Anchor): void {
    this.final = anchor;
    if (this.atOrBelow(anchor.number)?.number !== anchor.number) this.add([anchor]);
  }

  /** Forgets all above a block. */
  cutAbove(number: number): void {
    this.#anchors.length = this.#countBelow(number + 1);
    if (this.final !== undefined && this.final.number > number) this.final = undefined;
  }

  #countBelow(number: number): number {
    let [low, high] = [0, this.#anchors.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.#anchors[middle] as Anchor).number < number) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
