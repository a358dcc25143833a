import { chainFacts } from "@x/evm";

/** The word for a chain's own coin. A chain that is not listed has ether's. */
export function coinOf(chainId: number): string {
  return chainFacts(chainId).coin ?? "ETH";
}

/** Whether a word stands for one whole coin. */
export function isCoinWord(word: string, coin: string): boolean {
  return word.toLowerCase() === coin.toLowerCase() || (isEtherWord(word) && isEtherWord(coin));
}

/** The decimals of `gwei` and `wei`, which every chain's coin has; `null` for another word. */
export function unitDecimals(word: string): number | null {
  if (/^gwei$/i.test(word)) return 9;
  return /^wei$/i.test(word) ? 0 : null;
}

/** Whether a word stands for ether, whatever the chain. */
export function isEtherWord(word: string): boolean {
  return /^eth(er)?$/i.test(word);
}
