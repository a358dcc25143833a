import { deepStrictEqual } from "node:assert";
import {
  type Deployed,
  installMulticall,
  type ProxyHandler,
  startDevnet,
  startProxy,
} from "@x/devnet";
import { type Address, balancesOf } from "@x/token";
import {
  createPublicClient,
  erc20Abi,
  getAddress,
  http,
  type PublicClient,
  pad,
  toHex,
} from "viem";
import { printTable, race } from "./measure.js";

const ACCOUNTS = 100;
const TOKENS = 20;
const LATENCY = 50;

const chain = await startDevnet();
const accounts = Array.from({ length: ACCOUNTS }, (_, index) =>
  getAddress(pad(toHex(0x10000 + index), { size: 20 })),
);
const tokens: Deployed[] = [];
for (let index = 0; index < TOKENS; index++) {
  const token = await chain.deploy("custom", [`T${index}`, 18]);
  await token.send("mint", [accounts[index], BigInt(index + 1)]);
  tokens.push(token);
}
const addresses = tokens.map(({ address }) => address);
const expected = accounts.flatMap((_, account) =>
  addresses.map((_, token) => (account === token ? BigInt(token + 1) : 0n)),
);
const contracts = accounts.flatMap((account) =>
  addresses.map(
    (address) => ({ address, abi: erc20Abi, functionName: "balanceOf", args: [account] }) as const,
  ),
);

async function ours(rpcUrl: string): Promise<unknown[]> {
  const rows = await balancesOf(accounts, addresses, { rpcUrl });
  return rows.map((row) => ("error" in row ? row.error : row.amount));
}

// Without Multicall3, viem can run that contract's code with no deployment.
function viem(rpcUrl: string, multicallAddress?: Address, batchSize?: number): Promise<unknown[]> {
  const client: PublicClient = createPublicClient({
    transport: http(rpcUrl, { timeout: 120_000 }),
  });
  const deployless = multicallAddress === undefined;
  return client.multicall({
    contracts,
    allowFailure: false,
    multicallAddress,
    deployless,
    batchSize,
  });
}

const refuseOverrides: ProxyHandler = ({ params }, forward) =>
  params.length > 2 ? { error: { code: -32602, message: "too many arguments" } } : forward();

async function measure(
  title: string,
  multicall?: Address,
  handle?: ProxyHandler,
): Promise<string[]> {
  const proxy = await startProxy(chain.url, handle, { latency: LATENCY });
  const requests: Record<string, number> = {};
  const checked =
    (name: string, read: () => Promise<unknown[]>) => () => async (): Promise<void> => {
      const before = proxy.requests.length;
      deepStrictEqual(await read(), expected);
      requests[name] = proxy.requests.length - before;
    };
  const times = await race(
    {
      ours: checked("ours", () => ours(proxy.url)),
      viem: checked("viem", () => viem(proxy.url, multicall)),
      tuned: checked("tuned", () => viem(proxy.url, multicall, 3600)),
    },
    5,
  );
  await proxy.stop();
  const cells = Object.entries(times).map(
    ([name, time]) => `${time.toFixed(0)} (${requests[name]})`,
  );
  return [title, ...cells];
}

try {
  const rows = [await measure("No Multicall3")];
  const multicall = await installMulticall(chain);
  rows.push(await measure("Multicall3", multicall));
  rows.push(await measure("Multicall3, no state overrides", multicall, refuseOverrides));
  printTable(
    ["The node", "`balancesOf`, ms (requests)", "viem", "viem, 100 calls in each request"],
    rows,
  );
} finally {
  await chain.stop();
}
