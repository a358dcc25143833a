import type { Transport } from "./transport.js";

// The longest batch that each transport's node may take, as far as it has shown.
const longest = /* @__PURE__ */ new WeakMap<Transport, number>();

/** How many calls to put in a batch for this node, up to `most`. A provider takes one at a time. */
export function batchSizeOf(node: Transport, most: number): number {
  return node.mayRepeat ? 1 : Math.max(1, Math.min(most, longest.get(node) ?? most));
}

/** Notes that the node takes no batch longer than this. */
export function limitBatches(node: Transport, size: number): void {
  longest.set(node, Math.min(size, longest.get(node) ?? size));
}
