import { getHeapStatistics } from "node:v8";
import { inputError } from "@x/log-files/text";

// A file within its limit of bytes may still hold more items than the heap, which would end the process.

/** The bytes of heap to allow for each item, with all that is made of it. */
const BYTES = { names: 4000, "payees and limits": 4000, values: 200 } as const;

/** Refuses a file that has more items than this process can hold. */
export function checkCapacity(name: string, count: number, items: keyof typeof BYTES): void {
  const most = capacityFor(items);
  if (count <= most) return;
  throw inputError(
    name,
    `it has more than the ${most.toLocaleString("en-US")} ${items} that fit in this process's memory. If it is the right file, raise --max-old-space-size in NODE_OPTIONS.`,
  );
}

let heap: number | undefined;

function capacityFor(items: keyof typeof BYTES): number {
  heap ??= getHeapStatistics().heap_size_limit;
  return Math.floor(heap / BYTES[items] / 1000) * 1000;
}
