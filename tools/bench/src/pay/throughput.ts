import { ok, strictEqual } from "node:assert";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Deployed, type Devnet, startDevnet, startProxy } from "@x/devnet";
import { payAll } from "@x/pay";
import { getAddress, id, JsonRpcProvider, Wallet } from "ethers";

export const PAYMENTS = 1000;
const LATENCY = 50;

const payeeOf = (label: string): string => getAddress(id(label).slice(0, 42));

/** Milliseconds for all the payments. Those of ethers are scaled up from the first few. */
interface Throughput {
  readonly ours: number;
  readonly mostInPool: number;
  readonly eachSend: number;
  readonly eachReceipt: number;
}

export async function timeThroughput(): Promise<Throughput> {
  const chain = await startDevnet();
  const proxy = await startProxy(chain.url, undefined, { latency: LATENCY });
  try {
    const token = await chain.deploy("custom", ["USDC", 6]);
    for (const { address } of chain.accounts) await token.send("mint", [address, 10n ** 12n]);
    await chain.rpc("evm_setAutomine", [false]);
    await chain.rpc("evm_setIntervalMining", [1]);
    return {
      ...(await timePayAll(chain, token, proxy.url)),
      eachSend: await timeEthers(chain.accounts[2].privateKey, token, proxy.url, 30, false),
      eachReceipt: await timeEthers(chain.accounts[3].privateKey, token, proxy.url, 5, true),
    };
  } finally {
    await proxy.stop();
    await chain.stop();
  }
}

async function timePayAll(
  chain: Devnet,
  token: Deployed,
  rpcUrl: string,
): Promise<Pick<Throughput, "ours" | "mostInPool">> {
  const { chainId } = chain;
  const { address, privateKey } = chain.accounts[1];
  const payments = Array.from({ length: PAYMENTS }, (_, index) => ({
    id: `row-${index}`,
    to: payeeOf(`payee ${index}`),
    amount: "12.5 USDC",
  }));
  const folder = mkdtempSync(join(tmpdir(), "pay-bench-"));
  const firstBlock = Number(await chain.rpc("eth_blockNumber"));
  const start = performance.now();
  const results = await payAll(payments, {
    privateKey,
    chainId,
    rpcUrl,
    names: { USDC: token.address },
    journal: join(folder, "payments.db"),
    policy: { chainId, payees: "anyone", limits: ["12500 USDC per day"], fees: "1 ETH per day" },
  }).finally(() => rmSync(folder, { recursive: true }));
  const ours = performance.now() - start;
  ok(results.every(({ status }) => status === "paid"));
  strictEqual(await token.read("balanceOf", [address]), 10n ** 12n - 12_500_000_000n);

  // Each block takes the whole pool, so the fullest block is the fullest pool.
  let mostInPool = 0;
  for (let block = Number(await chain.rpc("eth_blockNumber")); block > firstBlock; block--) {
    const count = await chain.rpc("eth_getBlockTransactionCountByNumber", [
      `0x${block.toString(16)}`,
    ]);
    mostInPool = Math.max(mostInPool, Number(count));
  }
  ok(mostInPool <= 64);
  return { ours, mostInPool };
}

async function timeEthers(
  privateKey: string,
  token: Deployed,
  rpcUrl: string,
  count: number,
  awaitsReceipts: boolean,
): Promise<number> {
  // Its cache would give two sends the same nonce. The other options spare it waits and requests.
  const provider = new JsonRpcProvider(rpcUrl, undefined, {
    cacheTimeout: -1,
    staticNetwork: true,
    batchStallTime: 0,
  });
  provider.pollingInterval = 250;
  const wallet = new Wallet(privateKey, provider);
  await provider.getNetwork();
  const start = performance.now();
  for (let index = 0; index < count; index++) {
    const data = token.encode("transfer", [payeeOf(`${wallet.address} ${index}`), 12_500_000n]);
    const sent = await wallet.sendTransaction({ to: token.address, data });
    if (awaitsReceipts) await sent.wait();
  }
  const elapsed = performance.now() - start;
  provider.destroy();
  return (elapsed * PAYMENTS) / count;
}
