import { chainRules } from "@x/evm";

const PLAIN_PAYMENT_GAS = 21_000n;

/** A gas limit for an estimate, with room for the state to change before the transaction runs. */
export function withGasMargin(estimate: bigint, data: string, chainId: number): bigint {
  if (data === "0x" && estimate <= PLAIN_PAYMENT_GAS) return estimate;
  // Where unused gas is paid for too, the margin is a cost of every transaction.
  const parts = chainRules(chainId).chargesGasLimit ? 10n : 5n;
  return estimate + (estimate + parts - 1n) / parts;
}
