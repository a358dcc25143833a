import {
  type Address,
  askChainId,
  type BlockTag,
  createTransport,
  type Transport,
  type TransportOptions,
} from "@x/evm";
import { readNotation } from "./amount/notation.js";
import type { NumberStyle } from "./amount/number.js";
import { resolveAmount } from "./amount/resolve-amount.js";
import { amountOf, type TokenAmount } from "./amount/token-amount.js";
import { requireKnownCoin } from "./amount/unlisted-coin.js";
import { askOnce } from "./contract/ask-once.js";
import { askBalances, type BalanceFault, type Holding } from "./contract/balances.js";
import { askFacts, type TokenFacts } from "./contract/facts.js";
import type { TokenStandard } from "./contract/standard.js";
import { isEtherWord } from "./names/coin.js";
import type { Asset, NameBook } from "./names/name-book.js";
import { type Names, readNames } from "./names/read-names.js";

/** Which node to ask, and what things are called. */
export interface TokenOptions extends TransportOptions {
  readonly names?: Names | undefined;
  readonly coin?: string | undefined;
}

/** One node, the names, and what has been learnt of tokens. Addresses must have their checksum. */
export interface Tokens {
  readonly transport: Transport;
  readonly chainId: number;
  readonly names: NameBook;
  /** Asks about each token once, together with those that others ask about at the same moment. */
  facts(tokens: Iterable<Address>): Promise<ReadonlyMap<Address, TokenFacts>>;
  factsOf(token: Address): Promise<TokenFacts>;
  parse(text: unknown, style?: NumberStyle): Promise<TokenAmount>;
  /** Needs the token's facts to have arrived. `standard`, from a log, wins over the contract's claim. */
  amountOf(asset: Asset, amount: bigint, standard?: TokenStandard): TokenAmount;
  balances(
    wanted: readonly Holding[],
    block: number | BlockTag,
  ): Promise<(bigint | BalanceFault)[]>;
}

/** Checks the names, and asks the node for its chain. It ignores options that are not its own. */
export async function openTokens(
  options: TokenOptions,
  transport: Transport = createTransport(options),
): Promise<Tokens> {
  const chainId = await askChainId(transport);
  const names = readNames(options.names, options.coin, chainId);
  const tokens = tokensAt(transport, chainId, names, "latest");
  if (options.coin !== undefined) return tokens;
  let checked: Promise<void> | undefined;
  return {
    ...tokens,
    async parse(text, style) {
      if (isEtherWord(readNotation(text, style).word)) {
        checked ??= requireKnownCoin(transport, options, chainId);
        await checked;
      }
      return tokens.parse(text, style);
    },
  };
}

/** {@link Tokens} whose facts are those of one block. */
export function tokensAt(
  transport: Transport,
  chainId: number,
  names: NameBook,
  factsBlock: number | BlockTag,
): Tokens {
  const { get: facts, known } = askOnce((tokens) => askFacts(transport, tokens, factsBlock));
  const factsOf = async (token: Address): Promise<TokenFacts> =>
    (await facts([token])).get(token) as TokenFacts;
  return {
    transport,
    chainId,
    names,
    facts,
    factsOf,
    parse: async (text, style) => resolveAmount(readNotation(text, style), names, factsOf),
    amountOf(asset, amount, standard) {
      if (asset.token === null) return amountOf(names, asset, amount);
      const found = known.get(asset.token);
      if (found === undefined) throw new Error(`The facts of ${asset.token} were not asked for.`);
      return amountOf(names, asset, amount, { ...found, standard: standard ?? found.standard });
    },
    balances: (wanted, block) => askBalances(transport, facts, wanted, block),
  };
}
