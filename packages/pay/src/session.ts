import { ApiError } from "@x/descripex";
import { invalidOption } from "@x/descripex/toolkit";
import { type Address, bytesToHex, type Transport } from "@x/evm";
import { addressFromKey, type PrivateKey } from "@x/signer";
import { type NameBook, openTokens, type Tokens } from "@x/token/toolkit";
import { settleFields } from "./declarations.js";
import type { Account } from "./entry.js";
import { readLocation, withJournal } from "./journal/journal.js";
import { type UpdatedJournal, withoutWrites, withUpdates } from "./journal/updates.js";
import {
  type AccountOptions,
  missingOption,
  readFee,
  readSwitch,
  readWhole,
  type SettleOptions,
} from "./options.js";
import type { Rules } from "./policy/policy.js";
import { readPolicy } from "./policy/read-policy.js";

/** One call's means to read an account's payments, on the chain and in the journal. */
export interface Books {
  readonly account: Account;
  readonly journal: UpdatedJournal;
  readonly node: Transport;
  readonly tokens: Tokens;
  readonly names: NameBook;
  readonly rules: Rules | null;
}

/** The same, with the means to sign. */
export interface Session extends Books {
  readonly privateKey: PrivateKey;
  readonly isAgent: boolean;
  readonly confirmations: number | undefined;
  readonly ceiling: bigint | undefined;
  readonly tip: bigint | undefined;
  readonly replaceAfter: number;
  readonly pollInterval: number;
  readonly wait: number;
}

/** Checks the node and the policy, and opens the journal for the length of `work`. */
export async function withBooks<Result>(
  options: Partial<AccountOptions> & { readonly policy?: unknown; readonly dryRun?: unknown },
  senderOf: (names: NameBook) => Address,
  create: boolean,
  work: (books: Books) => Promise<Result>,
): Promise<Result> {
  const chainId = readWhole(options.chainId, "chainId", 1);
  if (chainId === undefined) throw missingOption("chainId", "Pass it, such as 1 for Ethereum.");
  const location = readLocation(options.journal);
  const tokens = await openTokens(options);
  if (tokens.chainId !== chainId) {
    throw new ApiError(
      "not_allowed",
      `The node is on chain ${tokens.chainId}, but chainId is ${chainId}. Nothing was signed.`,
      { reason: "chain" },
    );
  }
  const { transport: node, names } = tokens;
  const account = { chainId, sender: senderOf(names) };
  const rules = options.policy === undefined ? null : await readPolicy(options.policy, tokens);
  return withJournal(location, create, (opened) => {
    const journal = options.dryRun === true ? withoutWrites(opened) : withUpdates(opened);
    return work({ account, journal, node, tokens, names, rules });
  });
}

export async function withSession<Result>(
  options: Partial<SettleOptions>,
  create: boolean,
  work: (session: Session) => Promise<Result>,
): Promise<Result> {
  const { privateKey } = options;
  if (privateKey === undefined) throw missingOption("privateKey", "Pass the sender's key.");
  const sender = addressFromKey(privateKey);
  const isAgent = readSwitch(options.agent, "agent");
  if (isAgent && options.policy === undefined) {
    throw missingOption("policy", "An agent pays only within a policy.");
  }
  const ceiling = readFee(options.maxFeePerGas, "maxFeePerGas");
  const tip = readFee(options.maxPriorityFeePerGas, "maxPriorityFeePerGas");
  if (ceiling !== undefined && tip !== undefined && tip > ceiling) {
    throw invalidOption("maxPriorityFeePerGas", "must not be above maxFeePerGas.");
  }
  const time = (option: "replaceAfter" | "pollInterval" | "wait"): number =>
    readWhole(options[option], option, 0) ?? settleFields[option].default;
  const settings = {
    privateKey,
    isAgent,
    ceiling,
    tip,
    confirmations: readWhole(options.confirmations, "confirmations", 1),
    replaceAfter: time("replaceAfter"),
    pollInterval: time("pollInterval"),
    wait: time("wait"),
  };
  return withBooks(
    options,
    () => sender,
    create,
    (books) => work({ ...books, ...settings }),
  );
}

/** Whether a caller's text holds the key, which must reach neither the journal nor a message. */
export function holdsKey({ privateKey }: Session, text: unknown): boolean {
  const hex = privateKey instanceof Uint8Array ? bytesToHex(privateKey) : privateKey;
  if (typeof hex !== "string" || typeof text !== "string") return false;
  return text.toLowerCase().includes(hex.slice(-64).toLowerCase());
}
