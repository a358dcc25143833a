import { type Hex, hexToBytes, keccak256 } from "@x/evm";
import type { Query } from "../filter/query.js";

/** Whether a block's `logsBloom` leaves it possible that the block has a log for a query. */
export function mayHold(logsBloom: Hex, { address, topics }: Query): boolean {
  const bloom = hexToBytes(logsBloom);
  return [address, ...topics].every(
    (choice) => choice === null || [...choice].some((value) => contains(bloom, value)),
  );
}

// The Yellow Paper's rule: the low 11 bits of each of the hash's first three pairs of bytes name a
// bit, counted from the filter's end.
function contains(bloom: Uint8Array, value: Hex): boolean {
  const hash = keccak256(hexToBytes(value));
  return [0, 2, 4].every((i) => {
    const bit = (((hash[i] as number) << 8) | (hash[i + 1] as number)) & 2047;
    return ((bloom[255 - (bit >> 3)] as number) & (1 << (bit & 7))) !== 0;
  });
}
