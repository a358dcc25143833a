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
  /** Without a coin, nothing can be sent as a transaction's value, and `eth_getBalance` means nothing. */
  readonly hasCoin: boolean;
  /** The decimals of a balance or a value, as JSON-RPC gives them. */
  readonly coinDecimals: number;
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
  /** The `l1Fee` of a receipt is a part of its gas, and is not charged on top. */
  readonly dataFeeInGas: boolean;
  /** The oracle gives the data fee in ether, and its `tokenRatio()` gives ether's price in the coin. */
  readonly dataFeeInEther: boolean;
}

const ETHEREUM: ChainRules = {
  hasCoin: true,
  coinDecimals: 18,
  coinToken: undefined,
  withdrawalToken: undefined,
  chargesGasLimit: false,
  reserveBalance: 0n,
  ignoresTips: false,
  dataFeeInGas: false,
  dataFeeInEther: false,
};

type Row = readonly [chainIds: readonly number[], rules: Partial<ChainRules>];

// From a token's 6 decimals to the coin's 18.
const MICRO = 1_000_000_000_000n;

// Under each row's chains stands the source of its fact.
const ROWS: readonly Row[] = [
  // Polygon PoS and Amoy.
  // github.com/0xPolygon/pos-contracts, contracts/child/MRC20.sol
  [
    [137, 80002],
    {
      coinToken: { address: "0x0000000000000000000000000000000000001010", scale: 1n, relays: true },
    },
  ],
  // Celo and Celo Sepolia, then Alfajores.
  // specs.celo.org/token_duality.html
  [
    [42220, 11142220],
    { coinToken: { address: "0x471ece3750da237f93b8e339c536989b8978a438", scale: 1n } },
  ],
  [[44787], { coinToken: { address: "0xf194afdf50b03e69bd7d057c1aa9e10c9954e4c9", scale: 1n } }],
  // Arc and its testnet.
  // docs.arc.io/arc/concepts/stablecoin-native-model
  [
    [5042, 5042002],
    { coinToken: { address: "0x3600000000000000000000000000000000000000", scale: MICRO } },
  ],
  // Moonbeam, Moonriver, Moonbase Alpha and a development node.
  // docs.moonbeam.network/builders/pallets-precompiles/precompiles/erc20
  [
    [1284, 1285, 1287, 1281],
    { coinToken: { address: "0x0000000000000000000000000000000000000802", scale: 1n } },
  ],
  // Metis and Mantle, each with its Sepolia.
  // github.com/MetisProtocol/mvm, l2geth/rollup/dump/constants.go; Mantle's LegacyERC20MNT.sol
  [
    [1088, 59902, 5000, 5003],
    { coinToken: { address: "0xdeaddeaddeaddeaddeaddeaddeaddeaddead0000", scale: 1n } },
  ],
  // Stable, then its testnet.
  // docs.stable.xyz/en/tutorial/send-usdt0
  [[988], { coinToken: { address: "0x779ded0c9e1022225f8e0630b35a9b54be713736", scale: MICRO } }],
  [[2201], { coinToken: { address: "0x78cf24370174180738c5b8e352b6d14c83a6c9a9", scale: MICRO } }],
  // Gnosis, then Chiado.
  // github.com/gnosischain/specs, execution/withdrawals.md
  [[100], { withdrawalToken: "0x9c58bacc331c9aa871afd802db6379a98e80cedb" }],
  [[10200], { withdrawalToken: "0x19c653da7c37c66208fbfbe8908a5051b57b4c70" }],
  // Monad and its testnet.
  // docs.monad.xyz/developer-essentials/differences and /reserve-balance
  [[143, 10143], { chargesGasLimit: true, reserveBalance: 10_000_000_000_000_000_000n }],
  // Arbitrum One, Nova and Sepolia. From ArbOS 60 a chain may collect tips, which its node tells.
  // github.com/OffchainLabs/nitro, arbos/tx_processor.go
  [[42161, 42170, 421614], { ignoresTips: true }],
  // ZKsync Era and Abstract, each with its testnet, then Lens, Cronos zkEVM and Sophon.
  // github.com/matter-labs/era-contracts, system-contracts/bootloader/bootloader.yul
  [[324, 300, 2741, 11124, 232, 388, 50104], { ignoresTips: true }],
  // Metis and its Sepolia.
  // github.com/MetisProtocol/mvm, l2geth/core/state_transition.go
  [[1088, 59902], { dataFeeInGas: true }],
  // Mantle and its Sepolia.
  // Mantle's GasPriceOracle.sol, and core/types/rollup_cost.go of its op-geth
  [[5000, 5003], { dataFeeInEther: true }],
  // Tempo, Moderato and its devnet. Fees are counted in dollars, and paid in a token.
  // docs.tempo.xyz/quickstart/evm-compatibility
  [[4217, 42431, 31318], { hasCoin: false }],
  // Tron, Nile and Shasta, then Nautilus.
  // viem's list of chains
  [[728126428, 3448148188, 2494104990], { coinDecimals: 6 }],
  [[22222], { coinDecimals: 9 }],
];

/** `chainFacts` without the coin, whose list would add 4 KB, gzipped, to a bundle. */
export function chainRules(chainId: number): ChainRules {
  const rows = ROWS.filter(([chainIds]) => chainIds.includes(chainId));
  return Object.assign({}, ETHEREUM, ...rows.map(([, rules]) => rules));
}
