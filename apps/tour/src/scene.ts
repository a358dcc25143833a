import type { Devnet } from "@x/devnet";
import type { PayOptions } from "@x/pay";

/** Who and what takes part in the tour, and how Alice pays. */
export interface Scene {
  readonly node: { readonly rpcUrl: string; readonly names: Readonly<Record<string, string>> };
  readonly alice: PayOptions;
}

/** Deploys three tokens and gives Alice some of each. */
export async function setScene(chain: Devnet, journal: string): Promise<Scene> {
  const [{ address: Alice, privateKey }, { address: Bob }] = chain.accounts;
  const coin = await chain.deploy("erc20");
  const deed = await chain.deploy("erc721");
  const item = await chain.deploy("erc1155");
  await coin.send("mint", [Alice, 1000n * 10n ** 18n]);
  await deed.send("mint", [Alice, 7n]);
  await item.send("mintBatch", [Alice, [2n], [10n]]);

  const { chainId, url } = chain;
  const names = { Alice, Bob, COIN: coin.address, DEED: deed.address, ITEM: item.address };
  const node = { rpcUrl: url, names };
  const limits = ["2 ETH per day", "300 COIN per week", "DEED #7", "5 ITEM #2"];
  const policy = { chainId, payees: ["Bob"], limits };
  return { node, alice: { ...node, privateKey, chainId, journal, policy } };
}
