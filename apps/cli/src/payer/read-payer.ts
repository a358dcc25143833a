import { askChainId, createTransport } from "@x/evm";
import { inputError } from "@x/log-files/text";
import { isRecord } from "@x/onchain/toolkit";
import type { Policy } from "@x/pay";
import { loadNames, type NameOptions } from "../names/load-names.js";
import { type KeyFlags, requireKey } from "../options/key.js";
import type { NamesFlags } from "../options/names.js";
import { type NodeFlags, type NodeOptions, requireNode } from "../options/node.js";
import type { PayerFlags } from "../options/payer.js";
import { checkCapacity } from "../read/capacity.js";
import { parseJson } from "../read/parse-json.js";
import { nameOf, readText } from "../read/read-text.js";
import { readAmount } from "../transaction/intent.js";
import { chooseJournal } from "./journal.js";

/** The options of `@x/pay` that are the host's to give, and no secret. */
export interface Terms extends NameOptions {
  readonly chainId: number;
  readonly policy: Policy | undefined;
  readonly confirmations: number | undefined;
  readonly maxFeePerGas: bigint | undefined;
  readonly maxPriorityFeePerGas: bigint | undefined;
  readonly replaceAfter: number | undefined;
}

/** All that `@x/pay` needs to sign and send. */
export interface Payer extends Terms, NodeOptions {
  readonly privateKey: string;
  readonly journal: string;
}

/** Read the flags that say who pays, where, and on what terms. */
export async function readPayer(
  flags: PayerFlags & NamesFlags & NodeFlags & KeyFlags,
): Promise<Payer> {
  const node = requireNode(flags);
  const journal = chooseJournal(flags);
  const privateKey = await requireKey(flags);
  return { ...node, ...(await readTerms(flags, node)), journal, privateKey };
}

/** The chain is that of `--chain-id`, or else the policy's, or else the node's. */
export async function readTerms(flags: PayerFlags & NamesFlags, node: NodeOptions): Promise<Terms> {
  const { confirmations, replaceAfter } = flags;
  const maxFeePerGas = readAmount(flags.maxFeePerGas, "--max-fee-per-gas");
  const maxPriorityFeePerGas = readAmount(flags.maxPriorityFeePerGas, "--max-priority-fee-per-gas");
  const policy = flags.policy === undefined ? undefined : await readPolicyFile(flags.policy);
  const stated = Number.isSafeInteger(policy?.chainId) ? policy?.chainId : undefined;
  const chainId = flags.chainId ?? stated ?? (await askChainId(createTransport(node)));
  const names = await loadNames({ ...flags, chainId }, node);
  return {
    ...names,
    chainId,
    policy,
    confirmations,
    maxFeePerGas,
    maxPriorityFeePerGas,
    replaceAfter,
  };
}

// What it says is for @x/pay to check, against the node.
async function readPolicyFile(path: string): Promise<Policy> {
  const text = await readText(path, 16);
  const policy = parseJson(text, nameOf(path));
  if (!isRecord(policy)) {
    throw inputError(nameOf(path), 'a policy is an object with "chainId", "payees" and "limits".');
  }
  // JSON.parse keeps only the last of two equal keys, which would drop limits without a word.
  const seen = new Set<string>();
  for (const [, key = "", colon] of text.matchAll(/"([^"\\]*(?:\\.[^"\\]*)*)"(\s*:)?/g)) {
    if (colon === undefined || !Object.hasOwn(policy, key)) continue;
    if (seen.has(key)) throw inputError(nameOf(path), `the key "${key}" stands twice. Join them.`);
    seen.add(key);
  }
  checkCapacity(nameOf(path), [policy.payees, policy.limits].flat().length, "payees and limits");
  return policy as unknown as Policy;
}
