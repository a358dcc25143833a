// The chains that the wallet's benchmark reads. Each is a function of the block's number.

/** A token's transfer, or a payment of ether. */
interface Payment {
  readonly from: string;
  readonly to: string;
  readonly amount: bigint;
}

/** What a simulated node serves. */
export interface Chain {
  readonly head: number;
  timeOf(block: number): number;
  transfersIn?(block: number): Payment[];
  /** The blocks, in order, in each of which the account makes one payment of ether. */
  readonly paymentBlocks?: readonly number[];
}

const START = 1_500_000_000;
export const TOKEN = `0x${"70".repeat(20)}`;
export const ACCOUNT = `0x${"ac".repeat(20)}`;
export const ADDRESS_COUNT = 10_000;
export const TRANSFERS_A_BLOCK = 160;

/** A number from 0 up to 1 that depends on its seed alone. */
export function noise(seed: number): number {
  let mixed = Math.imul(seed ^ 0x9e3779b9, 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
}

const addressOf = (seed: number): string => {
  const index = Math.floor(noise(seed) * ADDRESS_COUNT) + 1;
  return `0x${index.toString(16).padStart(5, "0").repeat(8)}`;
};

/** 20 million blocks, in 200 stretches with a pace of their own from 1 to 30 seconds, and some halts. */
function uneven(): Chain {
  const stretch = 100_000;
  const paceOf = (index: number): number => 1 + 29 * noise(index) ** 2;
  const starts = [START];
  for (let index = 0; index < 200; index++) {
    const halt = index % 25 === 24 ? 3 * 86_400 : 0;
    starts.push((starts[index] as number) + stretch * paceOf(index) + halt);
  }
  return {
    head: 200 * stretch - 1,
    timeOf(block) {
      const index = Math.floor(block / stretch);
      const steps = (block % stretch) + 0.9 * noise(block);
      return Math.floor((starts[index] as number) + steps * paceOf(index));
    },
  };
}

const steady = (block: number): number => START + 12 * block;

export const CHAINS = {
  uneven: uneven(),
  busy: {
    head: 1_000_000 / TRANSFERS_A_BLOCK - 1,
    timeOf: steady,
    transfersIn: (block) =>
      Array.from({ length: TRANSFERS_A_BLOCK }, (_, index) => {
        const seed = 2 * (block * TRANSFERS_A_BLOCK + index);
        return { from: addressOf(seed), to: addressOf(seed + 1), amount: BigInt(index + 1) };
      }),
  },
  sparse: {
    head: 1_000_000,
    timeOf: steady,
    paymentBlocks: Array.from({ length: 20 }, (_, i) => 1 + Math.floor(noise(i) * 1_000_000)).sort(
      (a, b) => a - b,
    ),
  },
} satisfies Record<string, Chain>;
