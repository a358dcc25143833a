import { type Address, askHead, cachedChecksum, readQuantity } from "@x/evm";
import { callMany, type Tokens } from "@x/token/toolkit";
import type { RawLog } from "./events.js";
import { possibleWrappers } from "./wrapping.js";

const TOTAL_SUPPLY = "0x18160ddd";

/**
 * Tells the contracts that wrap the coin from the many others that log a `Deposit`. A wrapper is an
 * ERC-20 with the coin's decimals that holds enough of the coin to redeem its whole supply.
 */
export class Wrappers {
  readonly #judged = new Set<string>();
  readonly #wrappers = new Set<string>();

  constructor(readonly tokens: Tokens) {}

  /** The wrappers among these logs' contracts and those seen before, in lower case. */
  async among(logs: readonly RawLog[]): Promise<ReadonlySet<string>> {
    const fresh = possibleWrappers(logs).filter((address) => !this.#judged.has(address));
    if (fresh.length === 0) return this.#wrappers;
    const facts = await this.tokens.facts(fresh.map((address) => cachedChecksum(address, 2)));
    const candidates = fresh
      .map((address) => cachedChecksum(address, 2))
      .filter((address) => {
        const { standard, decimals } = facts.get(address) ?? {};
        return standard === "erc20" && decimals === this.tokens.names.coinDecimals;
      });
    for (const address of await this.#backed(candidates)) this.#wrappers.add(address.toLowerCase());
    for (const address of fresh) this.#judged.add(address);
    return this.#wrappers;
  }

  async #backed(candidates: readonly Address[], looks = 3): Promise<Address[]> {
    if (candidates.length === 0) return [];
    const { transport } = this.tokens;
    // Both figures change with every block, so they are asked at the same one.
    const block = await askHead(transport);
    const [supplies, balances] = await Promise.all([
      callMany(
        transport,
        candidates.map((to) => ({ to, data: TOTAL_SUPPLY })),
        block,
      ),
      this.tokens.balances(
        candidates.map((account) => ({ account, token: null, tokenId: null })),
        block,
      ),
    ]);
    const backed = candidates.filter((_, index) => {
      const [supply, balance] = [readQuantity(supplies[index]?.slice(0, 66)), balances[index]];
      return supply !== null && typeof balance === "bigint" && balance >= supply;
    });
    // A node that answers from its latest block may have given the two from different ones.
    const short = candidates.filter(
      (each, index) => !backed.includes(each) && balances[index] !== 0n,
    );
    const isUnsure = short.length > 0 && looks > 1 && (await askHead(transport)) > block;
    return isUnsure ? [...backed, ...(await this.#backed(short, looks - 1))] : backed;
  }
}
