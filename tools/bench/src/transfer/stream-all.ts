// Streams every transfer of the node at the URL in its argument, and reports on itself to its parent.
import { streamTransfers } from "@x/transfer";

/** What one process needed. */
export interface Usage {
  readonly transfers: number;
  readonly peakBytes: number;
  readonly mostLiveBytes: number;
}

let transfers = 0;
let mostLiveBytes = 0;
for await (const chunk of streamTransfers({ fromBlock: 0 }, { rpcUrl: process.argv[2] })) {
  transfers += chunk.transfers.length;
  if (globalThis.gc === undefined) continue;
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  mostLiveBytes = Math.max(mostLiveBytes, heapUsed + external);
}
const usage: Usage = { transfers, peakBytes: process.resourceUsage().maxRSS * 1024, mostLiveBytes };
process.send?.(usage, () => process.exit());
