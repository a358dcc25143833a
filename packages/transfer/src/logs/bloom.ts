import { bytesToHex, type Hex, hexToBytes, keccak256 } from "@x/evm";
import type { Query } from "../filter/query.js";
import type { Log } from "../parse/log.js";

/** Whether a `logsBloom` was made from logs. Some chains fill it with zeros, or with ones. */
export function isInformative(logsBloom: Hex | null): logsBloom is Hex {
  return logsBloom !== null && !/^0x(0+|f+)$/.test(logsBloom);
}

/** Whether a block's `logsBloom` leaves it possible that the block has a log for a query. */
export function mayHold(logsBloom: Hex, { address, topics }: Query): boolean {
  const bloom = hexToBytes(logsBloom);
  const contains = (value: Hex): boolean =>
    bitsOf(value).every(([byte, mask]) => ((bloom[byte] as number) & mask) !== 0);
  return [address, ...topics].every((choice) => choice === null || [...choice].some(contains));
}

/** The `logsBloom` of a block that has just these logs. */
export function bloomOf(logs: readonly Pick<Log, "address" | "topics">[]): Hex {
  const bloom = new Uint8Array(256);
  for (const value of new Set(logs.flatMap(({ address, topics }) => [address, ...topics]))) {
    for (const [byte, mask] of bitsOf(value)) bloom[byte] = (bloom[byte] as number) | mask;
  }
  return bytesToHex(bloom);
}

// The Yellow Paper's rule: the low 11 bits of each of the hash's first three pairs of bytes name a
// bit, counted from the filter's end.
function bitsOf(value: Hex): [byte: number, mask: number][] {
  const hash = keccak256(hexToBytes(value));
  return [0, 2, 4].map((i) => {
    const bit = (((hash[i] as number) << 8) | (hash[i + 1] as number)) & 2047;
    return [255 - (bit >> 3), 1 << (bit & 7)];
  });
}
