// What each library adds to a page for the same job.
import { bundleSize } from "@x/checks/bundle-size";
import { printTable } from "./measure.js";

const JOBS: Record<string, Record<"ours" | "ethers" | "viem", string>> = {
  "Parse logs": {
    ours: 'export { parseLogs } from "@x/transfer";',
    ethers: 'export { Interface } from "ethers";',
    viem: 'export { parseEventLogs } from "viem";',
  },
  "Fetch and parse logs": {
    ours: 'export { fetchTransfers } from "@x/transfer";',
    ethers: 'export { Interface, JsonRpcProvider } from "ethers";',
    viem: `export { createClient, http } from "viem";
      export { getLogs } from "viem/actions";`,
  },
  "Sign a transaction": {
    ours: 'export { buildTransaction, encodeTransaction, signTransaction } from "@x/signer";',
    ethers: 'export { SigningKey, Transaction } from "ethers";',
    viem: 'export { signTransaction } from "viem/accounts";',
  },
  "Send, and wait for the receipt": {
    ours: 'export { sendTransaction, waitForReceipt } from "@x/signer";',
    ethers: 'export { BaseWallet, JsonRpcProvider, SigningKey } from "ethers";',
    viem: `export { createClient, http } from "viem";
      export { privateKeyToAccount } from "viem/accounts";
      export { sendTransaction, waitForTransactionReceipt } from "viem/actions";`,
  },
};

const OURS_ALONE = {
  "`discoverable`": 'export { discoverable } from "@x/discoverable";',
  "`onchain`, with every function and manifest": 'export { onchain } from "@x/onchain";',
};

async function size(program: string): Promise<string> {
  const { gzipped, minified } = await bundleSize(program, import.meta.dirname);
  return `${(gzipped / 1000).toFixed(1)} (${(minified / 1000).toFixed(0)})`;
}

const row = async (name: string, programs: string[]): Promise<string[]> => [
  name,
  ...(await Promise.all(programs.map(size))),
];

printTable(
  ["KB gzipped (minified)", "onchain", "ethers", "viem"],
  await Promise.all(Object.entries(JOBS).map(([job, each]) => row(job, Object.values(each)))),
);
printTable(
  ["Import", "KB gzipped (minified)"],
  await Promise.all(Object.entries(OURS_ALONE).map(([name, program]) => row(name, [program]))),
);
