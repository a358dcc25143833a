import type { CallOptions } from "@x/onchain";
import type { ParamHint } from "@x/onchain/descripex";
import { flagOf, usageError } from "../../failure.js";
import { loadNames } from "../../names/load-names.js";
import { findKey, requireKey } from "../../options/key.js";
import { findNode, requireNode } from "../../options/node.js";
import { chooseJournal } from "../../payer/journal.js";
import { readTerms } from "../../payer/read-payer.js";
import type { CallFlags } from "./flags.js";

type Params = Readonly<Record<string, ParamHint>>;

// Each of these restricts a payment, so it must not be dropped without a word.
const TERMS = [
  "policy",
  "chainId",
  "confirmations",
  "maxFeePerGas",
  "maxPriorityFeePerGas",
] as const;

/** The params and fields of a function that come from the options, and never from `--args`. */
export function suppliedOf(params: Params): Map<string, ParamHint> {
  return new Map(
    Object.entries(params).flatMap(([name, param]) =>
      param.secret || param.host ? [[name, param] as const] : [...suppliedOf(param.fields ?? {})],
    ),
  );
}

/** Their values. Only what the function takes is read, so a pure one needs no node and no key. */
export async function readSupplies(
  wanted: ReadonlyMap<string, ParamHint>,
  flags: CallFlags,
): Promise<Pick<CallOptions, "secrets" | "host">> {
  const unused = TERMS.find((name) => flags[name] !== undefined && !wanted.get(name)?.host);
  if (unused !== undefined) {
    throw usageError(
      `This function does not take ${flagOf(unused)}: that is for those of the module pay.`,
    );
  }
  const node = wanted.has("rpcUrl") ? requireNode(flags) : undefined;
  const key = wanted.get("privateKey");
  const secrets = {
    ...node,
    ...(key && { privateKey: await (key.optional ? findKey(flags) : requireKey(flags)) }),
    ...(wanted.has("journal") && { journal: chooseJournal(flags) }),
  };
  if (node !== undefined && wanted.has("policy")) {
    return { secrets, host: { ...(await readTerms(flags, node)) } };
  }
  const names = wanted.has("names") ? await loadNames(flags, node ?? findNode(flags)) : {};
  return { secrets, host: { ...names, chainId: flags.chainId } };
}
