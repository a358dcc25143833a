/** The most gas that one transaction may ask for, on a chain that has adopted EIP-7825. */
export const TRANSACTION_GAS_CAP = 16_777_216n;

/** A token that is a second face of the chain's coin: one balance, and logs of its own calls alone. */
export interface CoinToken {
  /** In lower case. */
  readonly address: string;
  /** The coin's base units in one of the token's. */
  readonly scale: bigint;
  /** It takes the coin as a call's value and passes it on, so one payment is also two calls. */
  readonly relays?: boolean;
}

/** What a chain does differently from Ethereum. */
export interface ChainRules {
  readonly coinToken: CoinToken | undefined;
  /**
   * The token, in lower case, in which validators' withdrawals are paid. The withdrawals that a
   * block lists then move no coin, and the token logs its own transfer when they are claimed.
   */
  readonly withdrawalToken: string | undefined;
  /** A transaction pays for its whole gas limit, and its receipt gives that as `gasUsed`. */
  readonly chargesGasLimit: boolean;
  /**
   * Wei below which a transaction's value may not take its sender, or it reverts. Only an account
   * without a delegation, and with no other transaction in the last three blocks, may go lower.
   */
  readonly reserveBalance: bigint;
  /** A transaction pays the base fee alone, whatever tip it offers. */
  readonly ignoresTips: boolean;
}

const ETHEREUM: ChainRules = {
  coinToken: undefined,
  withdrawalToken: undefined,
  chargesGasLimit: false,
  reserveBalance: 0n,
  ignoresTips: false,
};

type Row = readonly [chainIds: readonly number[], rules: Partial<ChainRules>];

const ROWS: readonly Row[] = [
  // Polygon PoS and Amoy.
  [
    [137, 80002],
    {
      coinToken: { address: "0x0000000000000000000000000000000000001010", scale: 1n, relays: true },
    },
  ],
  // Celo and Celo Sepolia, then Alfajores.
  [
    [42220, 11142220],
    { coinToken: { address: "0x471ece3750da237f93b8e339c536989b8978a438", scale: 1n } },
  ],
  [[44787], { coinToken: { address: "0xf194afdf50b03e69bd7d057c1aa9e10c9954e4c9", scale: 1n } }],
  // Arc.
  [
    [5042, 5042002],
    {
      coinToken: {
        address: "0x3600000000000000000000000000000000000000",
        scale: 1_000_000_000_000n,
      },
    },
  ],
  // Gnosis, then Chiado: github.com/gnosischain/specs, execution/withdrawals.md.
  [[100], { withdrawalToken: "0x9c58bacc331c9aa871afd802db6379a98e80cedb" }],
  [[10200], { withdrawalToken: "0x19c653da7c37c66208fbfbe8908a5051b57b4c70" }],
  // Monad: docs.monad.xyz/developer-essentials, "differences" and "reserve-balance".
  [[143, 10143], { chargesGasLimit: true, reserveBalance: 10_000_000_000_000_000_000n }],
  // Arbitrum One, Nova and Sepolia.
  [[42161, 42170, 421614], { ignoresTips: true }],
];

/** `chainFacts` without the coin, whose list would add 5 KB to a bundle. */
export function chainRules(chainId: number): ChainRules {
  const rows = ROWS.filter(([chainIds]) => chainIds.includes(chainId));
  return Object.assign({}, ETHEREUM, ...rows.map(([, rules]) => rules));
}
