import type { Devnet } from "@x/devnet";
import type { Transfer } from "@x/onchain";
import { formatEther } from "ethers/utils";
import { table } from "./print.js";
import { reconcile } from "./reconcile.js";
import { etherOf, type Scene } from "./send.js";

type Asset = Pick<Transfer, "tokenStandard" | "tokenId">;

const SYMBOLS = { erc20: "COIN", erc721: "DEED", erc1155: "ITEM" } as const;

/** Prints transfers with names in place of addresses. */
export function printTransfers(scene: Scene, transfers: readonly Transfer[]): void {
  const names = new Map(Object.entries(scene.people).map(([name, address]) => [address, name]));
  const nameOf = (address: Transfer["from"]): string =>
    BigInt(address) === 0n ? "(minted)" : (names.get(address) ?? address);
  table([
    ["Block", "Standard", "Asset", "From", "To", "Amount"],
    ...transfers.map((each) => [
      String(each.blockNumber),
      each.tokenStandard + (each.batchIndex === null ? "" : " batch"),
      assetName(each),
      nameOf(each.from),
      nameOf(each.to),
      amountText(each, each.amount ?? 1n),
    ]),
  ]);
}

/** Prints each balance beside what the chain reports, and says whether all agree. */
export async function checkBalances(
  chain: Devnet,
  scene: Scene,
  transfers: readonly Transfer[],
): Promise<boolean> {
  const rows = (await reconcile(scene, transfers)).map((each) => [
    each.holder,
    assetName(each),
    amountText(each, each.summed),
    amountText(each, each.reported),
  ]);
  // A payment in ether emits no log, so it is checked against what was sent.
  rows.push([
    "Bob",
    "ETH",
    formatEther(scene.bobsEther),
    formatEther(await etherOf(chain, scene.people.Bob)),
  ]);
  const agrees = ([, , ours, theirs]: string[]): boolean => ours === theirs;
  table([
    ["Holder", "Asset", "Added up", "On chain", ""],
    ...rows.map((row) => [...row, agrees(row) ? "ok" : "DIFFERS"]),
  ]);
  return rows.every(agrees);
}

function assetName({ tokenStandard, tokenId }: Asset): string {
  return SYMBOLS[tokenStandard] + (tokenId === null ? "" : ` #${tokenId}`);
}

// COIN has 18 decimals, as ether has, and formatEther rounds none away.
function amountText({ tokenStandard }: Asset, amount: bigint): string {
  return tokenStandard === "erc20" ? formatEther(amount) : String(amount);
}
