import { ApiError, api, isApiError, toResult } from "@x/descripex";
import { type Address, chainRules } from "@x/evm";
import type { TokenAmount } from "../amount/token-amount.js";
import type { BalanceFault, Holding } from "../contract/balances.js";
import { wrongStandard } from "../contract/not-a-token.js";
import type { TokenStandard } from "../contract/standard.js";
import {
  amountErrors,
  callErrors,
  nameErrors,
  nodeErrors,
  readOptionsParam,
} from "../declarations.js";
import { listOf, openRead, type ReadOptions } from "./open-read.js";

/** A balance that its token would not give. */
export interface BalanceError {
  account: Address;
  token: Address;
  tokenId: bigint | null;
  error: { code: string; reason?: string; message: string };
}

/** One account's balance of one token, or why there is none. */
export type BalanceRow = (TokenAmount & { account: Address }) | BalanceError;

type Outcome = readonly [holding: Holding, balance: TokenAmount | ApiError];

export const balanceOf = /* @__PURE__ */ api(
  "Read how much ether, or how much of a token such as USDC, an address or account has: its balance now, or at a past block or time.",
  {
    params: {
      account: { description: "A name or an address" },
      token: { description: '"ETH", a token\'s name or address, or one id as in "ITEM #2"' },
      options: readOptionsParam,
    },
    returns: {
      type: "TokenAmount",
      description: "The balance; for an ERC-721 without an id, how many the account has",
    },
    errors: { ...amountErrors, ...callErrors, ...nameErrors, ...nodeErrors },
    composesWith: ["balancesOf"],
    effect: "read",
  },
  async (account: string, token: string, options: ReadOptions): Promise<TokenAmount> => {
    const [[, balance]] = (await readBalances([account], [token], options)) as [Outcome];
    if (isApiError(balance)) throw balance;
    return balance;
  },
);

export const tryBalanceOf = /* @__PURE__ */ toResult(balanceOf);

export const balancesOf = /* @__PURE__ */ api(
  "Read the balances of many accounts in many tokens, all at one block and in few requests.",
  {
    params: {
      accounts: { description: "Names or addresses" },
      tokens: {
        description: 'Each is "ETH", a token\'s name or address, or one id as in "ITEM #2"',
      },
      options: readOptionsParam,
    },
    returns: {
      type: "BalanceRow[]",
      description:
        "A row for each pair, account by account: a TokenAmount with account, or { account, token, error } where that token failed",
    },
    errors: { invalid_amount: "A token id is malformed", ...nameErrors, ...nodeErrors },
    composesWith: ["balanceOf"],
    effect: "read",
  },
  async (
    accounts: string | readonly string[],
    tokens: string | readonly string[],
    options: ReadOptions,
  ): Promise<BalanceRow[]> => {
    const outcomes = await readBalances(listOf(accounts), listOf(tokens), options);
    return outcomes.map(([{ account, token, tokenId }, balance]) =>
      isApiError(balance)
        ? { account, token: token as Address, tokenId, error: balance.toJSON() }
        : { account, ...balance },
    );
  },
);

export const tryBalancesOf = /* @__PURE__ */ toResult(balancesOf);

async function readBalances(
  accounts: readonly unknown[],
  tokens: readonly unknown[],
  options: ReadOptions,
): Promise<Outcome[]> {
  const { chainId, names, facts, balances, amountOf, block } = await openRead(options);
  const assets = tokens.map((token) => names.assetOf(token, "token"));
  if (!chainRules(chainId).hasCoin && assets.some(({ token }) => token === null)) {
    throw new ApiError(
      "not_a_token",
      `Chain ${chainId} has no coin of its own, and its node gives a made-up balance. Name a token.`,
    );
  }
  const wanted = accounts
    .map((account) => names.addressOf(account, "account"))
    .flatMap((account) => assets.map((asset) => ({ account, ...asset })));
  // Asking both at once saves a round trip. The facts then say which answers are balances.
  const [known, answers] = await Promise.all([
    facts(assets.flatMap(({ token }) => token ?? [])),
    balances(wanted, block),
  ]);
  return wanted.map((holding, index) => {
    const { token, tokenId } = holding;
    const answer = answers[index] as bigint | BalanceFault;
    const fault =
      token && faultOf(names.label(token), known.get(token)?.standard ?? null, tokenId, answer);
    return [holding, fault ?? amountOf(holding, answer as bigint)];
  });
}

function faultOf(
  label: string,
  standard: TokenStandard | null,
  tokenId: bigint | null,
  answer: bigint | BalanceFault,
): ApiError | null {
  if (standard === null || (standard === "erc20" && tokenId !== null)) {
    return wrongStandard(label, standard, "which has no ids");
  }
  if (standard === "erc1155" && tokenId === null) {
    return wrongStandard(
      label,
      standard,
      `with a balance for each id. Name one, as in "${label} #2"`,
    );
  }
  if (typeof answer === "bigint") return null;
  return new ApiError("call_failed", `${label} gave no balance: it reverted or ran out of gas.`);
}
