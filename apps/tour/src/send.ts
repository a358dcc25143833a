import { artifactOf, type ContractKind, type Deployed, type Devnet } from "@x/devnet";
import { type Address, type Hex, sendTransaction, toWei, waitForReceipt } from "@x/onchain";
import { table } from "./print.js";

/** Who and what takes part in the tour. */
export interface Scene {
  readonly people: Readonly<Record<"Alice" | "Bob", Address>>;
  readonly tokens: Readonly<Record<"erc20" | "erc721" | "erc1155", Deployed>>;
  /** The ERC-721 and ERC-1155 ids that were minted. */
  readonly ids: Readonly<Record<"erc721" | "erc1155", readonly bigint[]>>;
  /** What Bob should now hold, in wei. */
  readonly bobsEther: bigint;
}

/** Deploys the tokens, and has Alice mint them and pay Bob, all through the signer. */
export async function sendEverything(chain: Devnet): Promise<Scene> {
  const [{ address: alice, privateKey }, { address: bob }] = chain.accounts;
  const node = { rpcUrl: chain.url };
  const sent: string[][] = [];

  async function send(
    what: string,
    to: Address | null,
    calldata: Hex,
    value = 0n,
  ): Promise<Address | null> {
    const options = { ...node, privateKey, chainId: chain.chainId, nonce: sent.length, value };
    const hash = await sendTransaction(to, calldata, options);
    const receipt = await waitForReceipt(hash, node);
    if (receipt.status !== "success") throw new Error(`"${what}" reverted.`);
    sent.push([what, `block ${receipt.blockNumber}`, `${hash.slice(0, 18)}…`]);
    return receipt.contractAddress;
  }
  const deploy = async (what: string, kind: ContractKind): Promise<Deployed> =>
    chain.at(kind, (await send(`Deploy ${what}`, null, artifactOf(kind).bytecode)) as Address);
  const call = (what: string, token: Deployed, fn: string, ...args: unknown[]): Promise<unknown> =>
    send(what, token.address, token.encode(fn, args));

  const erc20 = await deploy("COIN, an ERC-20", "erc20");
  const erc721 = await deploy("DEED, an ERC-721", "erc721");
  const erc1155 = await deploy("ITEM, an ERC-1155", "erc1155");
  await call("Mint 1000 COIN", erc20, "mint", alice, 1000n * 10n ** 18n);
  await call("Mint DEED #7", erc721, "mint", alice, 7n);
  await call("Mint 100 ITEM #1 and 10 ITEM #2", erc1155, "mintBatch", alice, [1n, 2n], [100n, 10n]);

  const payment = toWei("1.5 ether");
  const bobsEther = (await etherOf(chain, bob)) + payment;
  await send("Pay Bob 1.5 ETH", bob, "0x", payment);
  await call("Send Bob 250.25 COIN", erc20, "transfer", bob, 25025n * 10n ** 16n);
  await call("Send Bob DEED #7", erc721, "transferFrom", alice, bob, 7n);
  await call("Send Bob 5 ITEM #1", erc1155, "safeTransferFrom", alice, bob, 1n, 5n, "0x");
  await call(
    "Send Bob a batch of ITEMs",
    erc1155,
    "safeBatchTransferFrom",
    alice,
    bob,
    [1n, 2n],
    [20n, 3n],
    "0x",
  );
  table(sent);

  return {
    people: { Alice: alice, Bob: bob },
    tokens: { erc20, erc721, erc1155 },
    ids: { erc721: [7n], erc1155: [1n, 2n] },
    bobsEther,
  };
}

/** An account's ether as the node reports it, in wei. */
export async function etherOf(chain: Devnet, address: Address): Promise<bigint> {
  return BigInt(await chain.rpc<Hex>("eth_getBalance", [address, "latest"]));
}
