import { type Address, addressFromKey } from "@x/onchain";
import type { GuardRules } from "@x/pay/guard";
import { checkSetup } from "@x/pay/toolkit";
import { flagOf, usageError } from "../../failure.js";
import { loadNames, type NameOptions } from "../../names/load-names.js";
import { findKey, requireKey } from "../../options/key.js";
import { findNode, type NodeOptions, requireNode } from "../../options/node.js";
import { chooseJournal } from "../../payer/journal.js";
import { readTerms, type Terms } from "../../payer/read-payer.js";
import { readAllowance } from "./allowance.js";
import type { McpFlags } from "./flags.js";

/** What the agent may do with money: nothing, sign within the `--allow-*` flags, or pay within a policy. */
export type Rights =
  | { readonly kind: "read" }
  | { readonly kind: "guard"; readonly privateKey: string; readonly rules: GuardRules }
  | {
      readonly kind: "policy";
      readonly privateKey: string;
      readonly journal: string;
      readonly terms: Terms;
    };

/** All that the flags of `onchain mcp` say. */
export interface ServerRequest {
  readonly node: NodeOptions | undefined;
  readonly address: Address | undefined;
  readonly naming: NameOptions;
  readonly rights: Rights;
  readonly flat: boolean;
}

const OF_THE_GUARD = ["allowSend", "maxValue", "allowTo", "allowCall"] as const;
const OF_A_POLICY = [
  "journal",
  "confirmations",
  "maxFeePerGas",
  "maxPriorityFeePerGas",
  "replaceAfter",
] as const;

/** Check the flags. A fault here is for the person who starts the server to mend, not for the agent. */
export async function readRequest(flags: McpFlags): Promise<ServerRequest> {
  const { keyFile, keystore, passwordFile, policy, names = [], flat = false } = flags;
  if ([keyFile, keystore, passwordFile, policy, ...names].includes("-")) {
    throw usageError("Standard input carries the protocol, so name a file in place of -.");
  }
  if (policy !== undefined) return { ...(await withPolicy(flags)), flat };

  const stray = firstGiven(flags, OF_A_POLICY);
  if (stray !== undefined) throw usageError(`${stray} needs --policy.`);
  const rules = readAllowance(flags);
  const node = rules === null ? findNode(flags) : requireNode(flags);
  const privateKey = await (rules === null ? findKey(flags) : requireKey(flags));
  return {
    node,
    address: privateKey === undefined ? undefined : addressFromKey(privateKey),
    naming: await loadNames(flags, node),
    rights:
      rules === null || privateKey === undefined
        ? { kind: "read" }
        : { kind: "guard", privateKey, rules },
    flat,
  };
}

async function withPolicy(flags: McpFlags): Promise<Omit<ServerRequest, "flat">> {
  const stray = firstGiven(flags, OF_THE_GUARD);
  if (stray !== undefined) {
    throw usageError(
      `--policy cannot be used with ${stray}: raw signing would pass the policy by.`,
    );
  }
  const node = requireNode(flags);
  const journal = chooseJournal(flags);
  const privateKey = await requireKey(flags);
  const terms = await readTerms(flags, node);
  const { from } = await checkSetup({ ...node, ...terms, journal, privateKey, agent: true });
  const naming = { names: terms.names, coin: terms.coin };
  return { node, address: from, naming, rights: { kind: "policy", privateKey, journal, terms } };
}

function firstGiven(flags: McpFlags, names: readonly (keyof McpFlags)[]): string | undefined {
  const name = names.find((each) => flags[each] !== undefined);
  return name && flagOf(name);
}
