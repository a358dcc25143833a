import {
  type Address,
  askAll,
  type BlockTag,
  type Hex,
  isHex,
  readQuantity,
  type Transport,
} from "@x/evm";
import { BATCH, blockParam, type CallFault, type ContractCall } from "../calls/call.js";
import { callWithFaults, replyIn } from "../calls/call-many.js";
import type { Asset } from "../names/name-book.js";
import type { TokenFacts } from "./facts.js";
import { encodeWords, readAddressWord, readWord, SELECTORS } from "./words.js";

/** One account's share of one asset. */
export interface Holding extends Asset {
  readonly account: Address;
}

/** Why there is no balance: no contract is there at that block, or it gave no number. */
export type BalanceFault = "no_code" | "no_answer";

type TokenHolding = Holding & { readonly token: Address };
type FactsReader = (tokens: Iterable<Address>) => Promise<ReadonlyMap<Address, TokenFacts>>;

// Some honest tokens work a balance out in a loop.
const GAS = 3_000_000;

/** Balances at one block, in order. An ERC-721's id counts as 1 or 0. A node's failure is thrown. */
export async function askBalances(
  transport: Transport,
  facts: FactsReader,
  wanted: readonly Holding[],
  block: number | BlockTag,
): Promise<(bigint | BalanceFault)[]> {
  const coinCalls = wanted
    .filter(({ token }) => token === null)
    .map(({ account }) => ({
      method: "eth_getBalance",
      params: [account, blockParam(block)],
      read: (result: unknown) => readQuantity(result) ?? undefined,
    }));
  const ofTokens = wanted.filter((holding): holding is TokenHolding => holding.token !== null);
  const [coin, tokens] = await Promise.all([
    askAll(transport, coinCalls, BATCH),
    askTokens(transport, facts, ofTokens, block),
  ]);
  const [nextCoin, nextToken] = [coin.values(), tokens.values()];
  return wanted.map(
    ({ token }) => (token === null ? nextCoin : nextToken).next().value as bigint | BalanceFault,
  );
}

async function askTokens(
  transport: Transport,
  facts: FactsReader,
  wanted: readonly TokenHolding[],
  block: number | BlockTag,
): Promise<(bigint | BalanceFault)[]> {
  const known = await facts(wanted.filter(({ tokenId }) => tokenId !== null).map((h) => h.token));
  const byOwner = ({ token, tokenId }: TokenHolding): boolean =>
    tokenId !== null && known.get(token)?.standard !== "erc1155";
  const calls = wanted.map((holding) => callFor(holding, byOwner(holding)));
  const answers = await callWithFaults(transport, calls, block);
  const replies = answers.map(replyIn);
  const silent = wanted.filter((_, index) => replies[index] === "0x").map(({ token }) => token);
  const ownerless = wanted.filter((holding, index) => byOwner(holding) && replies[index] === null);
  const [absent, counts] = await Promise.all([
    withoutCode(transport, [...new Set(silent)], block),
    askCounts(transport, ownerless, block),
  ]);

  return wanted.map((holding, index) => {
    const reply = replies[index];
    if (absent.has(holding.token)) return "no_code";
    if (!byOwner(holding)) return readWord(reply) ?? "no_answer";
    if (reply === null) {
      const isNft = known.get(holding.token)?.standard === "erc721";
      const count = counts.get(holding) ?? null;
      return isNft && provesNone(answers[index] as CallFault, count) ? 0n : "no_answer";
    }
    const owner = readAddressWord(reply);
    return owner === null ? "no_answer" : BigInt(owner === holding.account);
  });
}

// The standard has `ownerOf` revert for an id that nobody holds. That proves nothing of a contract
// that will not count the account's ids either, as when it is paused.
function provesNone(fault: CallFault, count: bigint | null): boolean {
  return count === 0n || (count !== null && fault === "reverted");
}

/** How many ids of the collection each account has, or `null` where the contract does not say. */
async function askCounts(
  transport: Transport,
  holdings: readonly TokenHolding[],
  block: number | BlockTag,
): Promise<Map<TokenHolding, bigint | null>> {
  const keyOf = ({ token, account }: TokenHolding): string => `${token} ${account}`;
  const distinct = [...new Map(holdings.map((holding) => [keyOf(holding), holding])).values()];
  const calls = distinct.map((holding) => callFor({ ...holding, tokenId: null }, false));
  const replies = (await callWithFaults(transport, calls, block)).map(replyIn);
  const replyTo = new Map(distinct.map((holding, index) => [keyOf(holding), replies[index]]));
  return new Map(holdings.map((holding) => [holding, readWord(replyTo.get(keyOf(holding)))]));
}

function callFor({ token, tokenId, account }: TokenHolding, byOwner: boolean): ContractCall {
  let data: Hex;
  if (tokenId === null) data = encodeWords(SELECTORS.balanceOf, account);
  else if (byOwner) data = encodeWords(SELECTORS.ownerOf, tokenId);
  else data = encodeWords(SELECTORS.balanceOfId, account, tokenId);
  return { to: token, data, gas: GAS };
}

/** Those of the addresses that hold no contract at a block. */
export async function withoutCode(
  transport: Transport,
  addresses: readonly Address[],
  block: number | BlockTag,
): Promise<ReadonlySet<Address>> {
  const isEmpty = await askAll(
    transport,
    addresses.map((address) => ({
      method: "eth_getCode",
      params: [address, blockParam(block)],
      read: (code: unknown) => (isHex(code) ? code === "0x" : undefined),
    })),
    BATCH,
  );
  return new Set(addresses.filter((_, index) => isEmpty[index]));
}
