import { askHead, requireState, type Transport } from "@x/evm";
import { type BalanceFault, type Holding, openTokens, type Tokens } from "@x/token/toolkit";

/** The balances of exactly one block. Fails with `no_history` on a node that would give another's. */
export async function balancesAt(
  tokens: Tokens,
  wanted: readonly Holding[],
  block: number,
): Promise<(bigint | BalanceFault)[]> {
  const { transport } = tokens;
  const readOn = async (node: Transport): Promise<(bigint | BalanceFault)[]> =>
    (node === transport ? tokens : await openTokens({}, node)).balances(wanted, block);
  const head = await askHead(transport);
  const balances = await readOn(await requireState(transport, block, head));
  if (block < head) return balances;
  // The latest block is not probed, but it may have become a past one while it was read.
  const node = await requireState(transport, block);
  return node === transport ? balances : readOn(node);
}
