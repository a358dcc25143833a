import { api, toResult } from "@x/descripex";
import { checkOptions } from "@x/descripex/toolkit";
import { amountErrors, nameErrors, nodeErrors, tokenFields } from "../declarations.js";
import { readNames } from "../names/read-names.js";
import { openTokens, type TokenOptions } from "../tokens.js";
import { readNotation } from "./notation.js";
import { resolveAmount } from "./resolve-amount.js";
import type { TokenAmount } from "./token-amount.js";

export const parseAmount = /* @__PURE__ */ api(
  'Convert an amount as people write it, such as "12.5 USDC", "0.1 ETH" or "DEED #7", to exact base units, by the token\'s own decimals.',
  {
    params: {
      text: {
        description:
          '"0.1 ETH", "5 gwei", "12.5 USDC", "12500000 units USDC", "DEED #7" or "3 ITEM #2"; a token is a name or an address',
      },
      options: {
        description: "The node and the names. The chain's coin needs no node",
        optional: true,
        fields: tokenFields,
      },
    },
    returns: { type: "TokenAmount", description: "The amount; nothing is ever rounded" },
    errors: { ...amountErrors, ...nameErrors, ...nodeErrors },
    composesWith: ["transferCall", "approveCall"],
    effect: "read",
  },
  async (text: string, options?: TokenOptions): Promise<TokenAmount> => {
    const checked = checkOptions(options, tokenFields);
    const written = readNotation(text);
    if (checked.rpcUrl !== undefined || checked.provider !== undefined) {
      return (await openTokens(checked)).parse(text);
    }
    // For a token, opening fails with the error for a missing node.
    return resolveAmount(written, readNames(checked.names, checked.coin), async (token) =>
      (await openTokens(checked)).factsOf(token),
    );
  },
);

export const tryParseAmount = /* @__PURE__ */ toResult(parseAmount);
