import { api, toResult } from "@x/descripex";
import { checkOptions } from "@x/descripex/toolkit";
import type { Address } from "@x/evm";
import { addressFromKey, type PrivateKey } from "@x/signer";
import type { TokenAmount } from "@x/token";
import { type NameBook, nameErrors } from "@x/token/toolkit";
import { show } from "../amounts.js";
import { most } from "../bigint-order.js";
import { accountFields, settleErrors, settleFields } from "../declarations.js";
import { observe } from "../keep/observe.js";
import { createWatch } from "../keep/watch.js";
import { type AccountOptions, missingOption } from "../options.js";
import { readBudget } from "../policy/budget.js";
import type { Policy } from "../policy/policy.js";
import { withBooks } from "../session.js";

/** What `limitsLeft` takes. */
export interface LimitsOptions extends AccountOptions {
  readonly policy: Policy;
  readonly from?: string | undefined;
  readonly privateKey?: PrivateKey | undefined;
}

/** What is left of a limit. */
export interface LimitLeft {
  /** As the policy wrote it. */
  limit: string;
  left: TokenAmount;
  /** When the oldest payment in its period leaves that period; `null` if there is none. */
  growsAt: string | null;
}

const fields = {
  policy: { description: "The payees and limits", host: true },
  from: { description: "The sender; else the key's account", optional: true },
  privateKey: { description: "The sender's key, in place of from", optional: true, secret: true },
  ...accountFields,
} as const;

export const limitsLeft = /* @__PURE__ */ api(
  "Show how much may still be paid under each spending limit of the policy, and when that grows.",
  {
    params: {
      options: { description: "The policy, the sender, the node and the journal", fields },
    },
    returns: { type: "LimitLeft[]", description: "In the policy's order, with its fees last" },
    errors: { ...settleErrors, ...nameErrors },
    composesWith: ["pay"],
    effect: "read",
  },
  async (options: LimitsOptions): Promise<LimitLeft[]> => {
    // The options that make the payments may be passed as they are.
    const given = checkOptions(options, { ...fields, ...settleFields });
    const { from, privateKey } = given;
    if (given.policy === undefined) throw missingOption("policy", "It holds the limits.");
    const senderOf = (names: NameBook): Address => {
      if (from !== undefined) return names.addressOf(from, "from");
      if (privateKey !== undefined) return addressFromKey(privateKey);
      throw missingOption("from", 'Pass the sender, or its "privateKey".');
    };
    return withBooks(given, senderOf, false, async (books) => {
      const { journal, account, rules, names } = books;
      const { view } = await observe(books, createWatch());
      const budget = await journal.transaction((query) =>
        readBudget(query, account, rules, view.limitsAt),
      );
      return budget.map(({ limit, left, growsAt }) => ({
        limit: limit.text,
        left: show(names, limit.most, most(left, 0n)),
        growsAt: growsAt === null ? null : new Date(growsAt).toISOString(),
      }));
    });
  },
);

export const tryLimitsLeft = /* @__PURE__ */ toResult(limitsLeft);
