import { strictEqual } from "node:assert";
import { fetchTransfers, transferTopics } from "@x/transfer";
import { JsonRpcProvider } from "ethers";
import { printTable, race } from "./measure.js";
import { withNode } from "./transfer/with-node.js";

const LIMIT = 2000;
const BLOCKS = 200_000;
const SPACING = 100;

// At its best: it knows the limit and the head, waits for no batch, and decodes nothing.
async function ethersLoop(rpcUrl: string): Promise<unknown[]> {
  const provider = new JsonRpcProvider(rpcUrl, 1, { staticNetwork: true, batchMaxCount: 1 });
  const logs = [];
  for (let fromBlock = 0; fromBlock < BLOCKS; fromBlock += LIMIT) {
    const toBlock = fromBlock + LIMIT - 1;
    logs.push(...(await provider.getLogs({ fromBlock, toBlock, topics: [transferTopics()] })));
  }
  provider.destroy();
  return logs;
}

const refusals = {
  "States its limit": `exceed maximum block range ${LIMIT}`,
  "Only refuses": "block range is too wide",
};

const rows: string[][] = [];
for (const [name, refusal] of Object.entries(refusals)) {
  const limit = { blocks: LIMIT, refusal };
  const profile = { head: BLOCKS - 1, spacing: SPACING, logsPerBlock: 1, latency: 50, limit };
  const { ours, ethers } = await withNode(profile, (rpcUrl) => {
    const whole = (fetch: () => Promise<unknown[]>) => () => async (): Promise<void> =>
      strictEqual((await fetch()).length, BLOCKS / SPACING);
    return race(
      {
        ours: whole(() => fetchTransfers({ fromBlock: 0 }, { rpcUrl })),
        ethers: whole(() => ethersLoop(rpcUrl)),
      },
      3,
    );
  });
  rows.push([name, ours.toFixed(0), ethers.toFixed(0), (ethers / ours).toFixed(1)]);
}
printTable(["The node", "`fetchTransfers`, ms", "ethers loop, ms", "Times as fast"], rows);
