// By chain id, as in github.com/ethereum-lists/chains. A chain that is not here is taken to use ether.
const COINS: Readonly<Record<number, string>> = {
  14: "FLR",
  25: "CRO",
  30: "RBTC",
  50: "XDC",
  56: "BNB",
  97: "tBNB",
  100: "XDAI",
  122: "FUSE",
  137: "POL",
  143: "MON",
  146: "S",
  196: "OKB",
  204: "BNB",
  250: "FTM",
  295: "HBAR",
  314: "FIL",
  369: "PLS",
  999: "HYPE",
  1088: "METIS",
  1116: "CORE",
  1284: "GLMR",
  1285: "MOVR",
  1329: "SEI",
  2020: "RON",
  2222: "KAVA",
  5000: "MNT",
  5042: "USDC",
  7000: "ZETA",
  8217: "KAIA",
  9745: "XPL",
  10143: "MON",
  10200: "XDAI",
  33139: "APE",
  42220: "CELO",
  43113: "AVAX",
  43114: "AVAX",
  44787: "CELO",
  80002: "POL",
  80094: "BERA",
  88888: "CHZ",
  5042002: "USDC",
  11142220: "CELO",
};

/** The word for a chain's own coin. */
export function coinOf(chainId: number): string {
  return COINS[chainId] ?? "ETH";
}

/** The decimals that a word gives the chain's coin, or `null` if it does not stand for that coin. */
export function coinDecimals(word: string, coin: string): number | null {
  const [wanted, own] = [word.toLowerCase(), coin.toLowerCase()];
  if (wanted === own || (wanted === "ether" && own === "eth")) return 18;
  if (wanted === "gwei") return 9;
  return wanted === "wei" ? 0 : null;
}

/** Whether a word stands for ether, whatever the chain. */
export function isEtherWord(word: string): boolean {
  return /^eth(er)?$/i.test(word);
}
