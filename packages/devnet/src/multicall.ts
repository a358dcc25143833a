import type { Devnet } from "./devnet.js";

const MULTICALL3 = "0xcA11bde05977b3631167028862bE2a173976CA11";

/** Puts an aggregator where clients look for Multicall3, and gives that address. */
export async function installMulticall(chain: Devnet): Promise<`0x${string}`> {
  const { address } = await chain.deploy("multicall");
  await chain.rpc("anvil_setCode", [
    MULTICALL3,
    await chain.rpc("eth_getCode", [address, "latest"]),
  ]);
  await chain.rpc("evm_mine");
  return MULTICALL3;
}
