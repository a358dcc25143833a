import { coinSymbolOf } from "./coins.js";
import { type ChainRules, chainRules } from "./rules.js";

/** All that is known of a chain from its id. */
export interface ChainFacts extends ChainRules {
  /** The symbol of the chain's own coin, or `null` for a chain that is not listed. */
  readonly coin: string | null;
}

/** A chain's coin, and what it does differently from Ethereum. */
export function chainFacts(chainId: number): ChainFacts {
  return { ...chainRules(chainId), coin: coinSymbolOf(chainId) };
}
