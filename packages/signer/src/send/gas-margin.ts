import { chainRules, TRANSACTION_GAS_CAP } from "@x/evm";

const PLAIN_PAYMENT_GAS = 21_000n;

/** A gas limit for an estimate, with room for the state to change before the transaction runs. */
export function withGasMargin(estimate: bigint, data: string, chainId: number): bigint {
  if (data === "0x" && estimate <= PLAIN_PAYMENT_GAS) return estimate;
  // Where unused gas is paid for too, the margin is a cost of every transaction.
  const parts = chainRules(chainId).chargesGasLimit ? 10n : 5n;
  return estimate + (estimate + parts - 1n) / parts;
}

/** A gas limit whose margin passes neither EIP-7825's cap nor the block's. An estimate above one stands. */
export function withinGasCaps(limit: bigint, estimate: bigint, blockLimit: bigint | null): bigint {
  let trimmed = limit;
  for (const cap of [TRANSACTION_GAS_CAP, blockLimit]) {
    if (cap !== null && estimate <= cap && cap < trimmed) trimmed = cap;
  }
  return trimmed;
}
