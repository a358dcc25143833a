import type { Transfer } from "@x/onchain";
import type { Scene } from "./send.js";

/** What one person holds of one asset, by the transfers and by the contract. */
export interface Holding {
  readonly holder: string;
  readonly tokenStandard: Transfer["tokenStandard"];
  readonly tokenId: bigint | null;
  readonly summed: bigint;
  readonly reported: bigint;
}

/** Every holding in the scene. The scene names them, so that a missing transfer cannot hide one. */
export function reconcile(scene: Scene, transfers: readonly Transfer[]): Promise<Holding[]> {
  const assets = [
    { tokenStandard: "erc20", tokenId: null } as const,
    ...scene.ids.erc721.map((tokenId) => ({ tokenStandard: "erc721", tokenId }) as const),
    ...scene.ids.erc1155.map((tokenId) => ({ tokenStandard: "erc1155", tokenId }) as const),
  ];
  const holdings = assets.flatMap(({ tokenStandard, tokenId }) =>
    Object.entries(scene.people).map(async ([holder, address]) => {
      const token = scene.tokens[tokenStandard];
      let summed = 0n;
      for (const transfer of transfers) {
        if (transfer.token !== token.address || transfer.tokenId !== tokenId) continue;
        if (transfer.to === address) summed += transfer.amount ?? 1n;
        if (transfer.from === address) summed -= transfer.amount ?? 1n;
      }
      const reported =
        tokenStandard === "erc721"
          ? BigInt((await token.read("ownerOf", [tokenId])) === address)
          : await token.read<bigint>(
              "balanceOf",
              tokenId === null ? [address] : [address, tokenId],
            );
      return { holder, tokenStandard, tokenId, summed, reported };
    }),
  );
  return Promise.all(holdings);
}
