import type { Transfer } from "@x/onchain/transfer";

/** A transfer, and whether it counts in sums. */
export interface Entry {
  readonly transfer: Transfer;
  /** The key of its {@link Asset}. */
  readonly asset: string;
  readonly status: "counted" | "removed" | "repeat";
}

/** What may be added up: a token, or one id of an ERC-1155 contract. */
export interface Asset extends Pick<Transfer, "token" | "tokenStandard" | "tokenId"> {
  readonly key: string;
  readonly count: number;
}

/** Marks the transfers that a reorganisation undid, and those that overlapping inputs repeat. */
export function toEntries(transfers: readonly Transfer[]): Entry[] {
  const identities = transfers.map(identityOf);
  // A subscription sends a log, then the same log as removed, and perhaps the log once more.
  const lastRemoval = new Map<string | null, number>();
  for (const [index, identity] of identities.entries()) {
    if (identity !== null && transfers[index]?.removed) lastRemoval.set(identity, index);
  }
  const seen = new Set<string | null>();
  return transfers.map((transfer, index) => {
    const identity = identities[index] ?? null;
    const asset = [transfer.tokenStandard, transfer.token, idOf(transfer) ?? []].flat().join("-");
    if (transfer.removed || index < (lastRemoval.get(identity) ?? 0)) {
      return { transfer, asset, status: "removed" };
    }
    const isRepeat = identity !== null && seen.has(identity);
    seen.add(identity);
    return { transfer, asset, status: isRepeat ? "repeat" : "counted" };
  });
}

/** The assets in some entries, the busiest first. */
export function assetsOf(entries: readonly Entry[]): Asset[] {
  const assets = new Map<string, Asset>();
  for (const { asset: key, transfer } of entries) {
    const { token, tokenStandard } = transfer;
    const count = (assets.get(key)?.count ?? 0) + 1;
    assets.set(key, { key, token, tokenStandard, tokenId: idOf(transfer), count });
  }
  return [...assets.values()].sort((a, b) => b.count - a.count);
}

function idOf(transfer: Transfer): bigint | null {
  return transfer.tokenStandard === "erc1155" ? transfer.tokenId : null;
}

// Two equal payments are both real, unless their logs say that they stand in the same place.
function identityOf(transfer: Transfer): string | null {
  const { blockHash, transactionHash, logIndex, batchIndex } = transfer;
  if (transactionHash === null || logIndex === null) return null;
  const { token, from, to, amount, tokenId } = transfer;
  return [
    blockHash,
    transactionHash,
    logIndex,
    batchIndex,
    token,
    from,
    to,
    amount,
    tokenId,
  ].join();
}
