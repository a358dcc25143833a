import type { Address } from "@x/evm";
import type { TokenAmount } from "@x/token";
import type { TokenFacts, Tokens } from "@x/token/toolkit";
import type { Asset, Mined, Move, Movement, Warning } from "./movement.js";

/** Asks what some assets' tokens are, which {@link describeAmount} needs to know. */
export function lookUp(
  tokens: Tokens,
  assets: readonly Pick<Asset, "token">[],
): Promise<ReadonlyMap<Address, TokenFacts>> {
  return tokens.facts(assets.flatMap(({ token }) => token ?? []));
}

/** An amount of an asset that has been looked up. */
export function describeAmount(tokens: Tokens, asset: Asset, amount: bigint): TokenAmount {
  return tokens.amountOf(asset, amount, asset.standard ?? undefined);
}

/** What should make a reader doubt a token, or the parties to an amount of it. */
export function warningsOf(
  { names }: Tokens,
  { token, symbol, amount }: TokenAmount,
  parties: readonly Address[] = [],
): Warning[] {
  const warnings: Warning[] = [];
  if (names.imitatesToken(token, symbol)) warnings.push("imitates_token");
  const addresses = token === null ? parties : [token, ...parties];
  if (addresses.some((each) => names.lookalikeOf(each) !== null))
    warnings.push("lookalike_address");
  if (amount === 0n && parties.length > 0) warnings.push("zero_amount");
  return warnings;
}

/** Moves as people read them, with their warnings. Each token is looked up once. */
export async function toMovements<Each extends Move & Mined>(
  tokens: Tokens,
  moves: readonly Each[],
): Promise<(Movement & Pick<Each, keyof Mined>)[]> {
  await lookUp(tokens, moves);
  return moves.map((move) => {
    const { from, to, time, blockNumber, transactionHash } = move;
    const amount = describeAmount(tokens, move, move.amount);
    const warnings = warningsOf(tokens, amount, [from, to]);
    return { ...amount, from, to, time, blockNumber, transactionHash, warnings };
  });
}
