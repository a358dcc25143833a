import { api, toResult } from "@x/descripex";
import type { TokenAmount } from "../amount/token-amount.js";
import { wrongStandard } from "../contract/not-a-token.js";
import { encodeWords, readWord, SELECTORS } from "../contract/words.js";
import {
  amountErrors,
  callErrors,
  nameErrors,
  nodeErrors,
  readOptionsParam,
} from "../declarations.js";
import { badResult, callOnce } from "./call-once.js";
import { openRead, type ReadOptions } from "./open-read.js";

export const allowanceOf = /* @__PURE__ */ api(
  "Read an ERC-20 allowance: how much a spender or contract is approved to spend on an owner's behalf.",
  {
    params: {
      token: { description: "The token's name or address" },
      owner: { description: "Who gave the approval: a name or an address" },
      spender: { description: "Who may spend: a name or an address" },
      options: readOptionsParam,
    },
    returns: { type: "TokenAmount", description: "What is left of the approval" },
    errors: { not_a_token: amountErrors.not_a_token, ...callErrors, ...nameErrors, ...nodeErrors },
    composesWith: ["approveCall"],
    effect: "read",
  },
  async (
    token: string,
    owner: string,
    spender: string,
    options: ReadOptions,
  ): Promise<TokenAmount> => {
    const { transport, names, factsOf, amountOf, block } = await openRead(options);
    const to = names.addressOf(token, "token");
    const parties = [names.addressOf(owner, "owner"), names.addressOf(spender, "spender")];
    const label = names.label(to);
    const { standard } = await factsOf(to);
    if (standard !== "erc20") throw wrongStandard(label, standard, "which has no allowances");
    const data = encodeWords(SELECTORS.allowance, ...parties);
    const allowance = readWord(await callOnce(transport, { to, data }, block, label));
    if (allowance === null) throw badResult(label, "a number");
    return amountOf({ token: to, tokenId: null }, allowance);
  },
);

export const tryAllowanceOf = /* @__PURE__ */ toResult(allowanceOf);
