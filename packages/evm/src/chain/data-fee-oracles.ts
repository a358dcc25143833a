/** A rollup's contract whose `getL1Fee(bytes)` prices a transaction's data. */
export interface DataFeeOracle {
  readonly address: string;
  /** Whether it takes the signed bytes. The others add a signature's size themselves. */
  readonly takesSigned: boolean;
}

/** The GasPriceOracle of every OP-stack chain, Mantle too. */
export const OP_STACK_ORACLE: DataFeeOracle = {
  address: "0x420000000000000000000000000000000000000F",
  takesSigned: false,
};

/** The oracles of Scroll and of the chains that are forked from it. */
export const SCROLL_ORACLES: readonly DataFeeOracle[] = [
  // github.com/scroll-tech/scroll-contracts, src/L2/predeploys/L1GasPriceOracle.sol
  { address: "0x5300000000000000000000000000000000000002", takesSigned: true },
  // github.com/morph-l2/go-ethereum, rollup/rcfg/config.go and rollup/fees/rollup_fee.go
  { address: "0x530000000000000000000000000000000000000F", takesSigned: true },
];
