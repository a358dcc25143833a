import { createHash } from "node:crypto";

/** Choices that follow from a seed. */
export function createRandom(seed) {
  let count = 0;
  const bytes = () => createHash("sha256").update(`${seed} ${count++}`).digest();
  const fraction = () => bytes().readUInt32BE() / 2 ** 32;
  const between = (low, high) => low + Math.floor(fraction() * (high - low + 1));
  return {
    between,
    chance: (probability) => fraction() < probability,
    pick: (items) => items[between(0, items.length - 1)],
    hex: (length) => `0x${bytes().toString("hex", 0, length)}`,
    /** A key of `weights`, as likely as its weight. */
    weighted(weights) {
      let left = fraction() * Object.values(weights).reduce((sum, weight) => sum + weight, 0);
      return Object.keys(weights).find((key) => {
        left -= weights[key];
        return left < 0;
      });
    },
  };
}
