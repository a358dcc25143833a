import { api, toResult } from "@x/descripex";
import type { Address } from "@x/evm";
import { callEach } from "../calls/call-many.js";
import type { TokenFacts } from "../contract/facts.js";
import { readText, safeLabel } from "../contract/labels.js";
import type { TokenStandard } from "../contract/standard.js";
import { readWord, SELECTORS } from "../contract/words.js";
import { nameErrors, nodeErrors, readOptionsParam } from "../declarations.js";
import { listOf, openRead, type ReadOptions } from "./open-read.js";

/** What a contract says of itself. Each fact is `null` where it does not say. */
export interface TokenInfo {
  address: Address;
  /** `null` for an address that is no token. */
  standard: TokenStandard | null;
  /** The contract's claim, made safe to show. */
  name: string | null;
  /** The contract's claim, made safe to show. Anyone can claim any symbol. */
  symbol: string | null;
  decimals: number | null;
  /** In base units. */
  totalSupply: bigint | null;
}

const QUESTIONS = { name: { data: SELECTORS.name }, supply: { data: SELECTORS.totalSupply } };

export const tokenInfo = /* @__PURE__ */ api(
  "Look up what tokens are: each one's standard, name, symbol, decimals and total supply.",
  {
    params: {
      tokens: { description: "A token's name or address, or a list of them" },
      options: readOptionsParam,
    },
    returns: {
      type: "TokenInfo[]",
      description: "One for each token, in order; null wherever the contract does not say",
    },
    errors: { ...nameErrors, ...nodeErrors },
    composesWith: ["balanceOf"],
    effect: "read",
  },
  async (tokens: string | readonly string[], options: ReadOptions): Promise<TokenInfo[]> => {
    const { transport, names, facts, block } = await openRead(options);
    const addresses = listOf(tokens).map((token) => names.addressOf(token, "token"));
    const [known, replies] = await Promise.all([
      facts(addresses),
      callEach(transport, addresses, QUESTIONS, block),
    ]);
    return addresses.map((address, index) => {
      const { standard, symbol, decimals } = known.get(address) as TokenFacts;
      if (standard === null) {
        return { address, standard, name: null, symbol: null, decimals: null, totalSupply: null };
      }
      const name = readText(replies[index]?.name);
      const totalSupply = readWord(replies[index]?.supply);
      return { address, standard, name: name && safeLabel(name), symbol, decimals, totalSupply };
    });
  },
);

export const tryTokenInfo = /* @__PURE__ */ toResult(tokenInfo);
