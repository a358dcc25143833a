import { ApiError, isApiError } from "@x/descripex";
import { didYouMean, isRecord, quoteName } from "@x/descripex/toolkit";
import { isRpcFailure } from "@x/evm";
import type { Tokens } from "@x/token/toolkit";
import { toSum } from "../amounts.js";
import { assetKey, FEES } from "../entry.js";
import type { Limit, Rules } from "./policy.js";

const KEYS = ["chainId", "payees", "limits", "fees"];
const HOUR = 3_600_000;
const PERIODS: ReadonlyMap<string, Limit["period"]> = new Map<string, Limit["period"]>([
  ["payment", "payment"],
  ["hour", HOUR],
  ["day", 24 * HOUR],
  ["week", 7 * 24 * HOUR],
  ["month", 30 * 24 * HOUR],
]);

/** Checks a policy against the node's chain, the names and the tokens themselves. */
export async function readPolicy(policy: unknown, tokens: Tokens): Promise<Rules> {
  if (!isRecord(policy)) throw invalid('must be an object with "chainId", "payees" and "limits".');
  const unknown = Object.keys(policy).find((key) => !KEYS.includes(key));
  if (unknown !== undefined) {
    const advice = didYouMean(unknown, KEYS) || ` Its keys are ${KEYS.join(", ")}.`;
    throw invalid(`has the unknown key ${quoteName(unknown)}.${advice}`);
  }
  checkChain(policy.chainId, tokens.chainId);
  if (!Array.isArray(policy.limits)) {
    throw invalid('needs "limits": a list such as ["0.1 ETH per day", "50 USDC per payment"].');
  }
  const [payees, ...limits] = await Promise.all([
    readPayees(policy.payees, tokens),
    ...policy.limits.map((text, index) => readLimit(text, `limits[${index}]`, tokens)),
  ]);
  if (policy.fees !== undefined) limits.push(await readFeeLimit(policy.fees, tokens));
  if (!limits.some(({ counts }) => counts.includes(FEES))) {
    const { coin } = tokens.names;
    throw invalid(
      `leaves fees unlimited, since no limit of ${coin} has a period or lasts for good. Add "fees": "0.01 ${coin} per day".`,
    );
  }
  return { payees, limits };
}

function checkChain(chainId: unknown, nodes: number): void {
  if (!Number.isSafeInteger(chainId)) throw invalid('needs "chainId": a number, such as 1.');
  if (chainId === nodes) return;
  throw new ApiError(
    "not_allowed",
    `The policy is for chain ${chainId}, but the node is on chain ${nodes}. Nothing was signed.`,
    { reason: "chain" },
  );
}

async function readPayees(payees: unknown, { names }: Tokens): Promise<Rules["payees"]> {
  if (payees === "anyone") return payees;
  if (!Array.isArray(payees)) {
    throw invalid('needs "payees": a list of names or addresses, or the word "anyone".');
  }
  const addresses = payees.map((payee, index) =>
    within(`payees[${index}]`, async () => names.addressOf(payee, "payee")),
  );
  return new Set(await Promise.all(addresses));
}

async function readLimit(text: unknown, place: string, tokens: Tokens): Promise<Limit> {
  if (typeof text !== "string") throw invalid(`needs text at ${place}, such as "50 USDC per day".`);
  const [, amount = text, word] = /^(.*\S)\s+per\s+(\S+)\s*$/is.exec(text) ?? [];
  const period = word === undefined ? Infinity : PERIODS.get(word.toLowerCase());
  if (period === undefined) {
    const periods = [...PERIODS.keys()].join(", ");
    throw invalid(`has an unknown period at ${place}. After "per" comes one of ${periods}.`);
  }
  const most = await within(place, async () => toSum(await tokens.parse(amount)));
  const coversFees = most.token === null && period !== "payment";
  return { text, most, period, counts: coversFees ? [assetKey(most), FEES] : [assetKey(most)] };
}

async function readFeeLimit(text: unknown, tokens: Tokens): Promise<Limit> {
  const limit = await readLimit(text, "fees", tokens);
  if (limit.counts.includes(FEES)) return { ...limit, counts: [FEES] };
  const { coin } = tokens.names;
  throw invalid(`needs "fees" in ${coin}, for a period or for good: "0.01 ${coin} per day".`);
}

// An unknown name in a policy is the host's fault, and must not pass for one in the payment.
async function within<Value>(place: string, read: () => Promise<Value>): Promise<Value> {
  try {
    return await read();
  } catch (error) {
    if (!isApiError(error) || isRpcFailure(error)) throw error;
    throw invalid(`has a fault at ${place}: ${error.message}`, error.code);
  }
}

function invalid(problem: string, reason?: string): ApiError<"invalid_policy"> {
  return new ApiError("invalid_policy", `The policy ${problem}`, { reason });
}
