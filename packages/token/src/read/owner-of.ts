import { api, isApiError, toResult } from "@x/descripex";
import type { Address } from "@x/evm";
import { readTokenId } from "../amount/token-id.js";
import { wrongStandard } from "../contract/not-a-token.js";
import { encodeWords, readAddressWord, SELECTORS } from "../contract/words.js";
import {
  amountErrors,
  callErrors,
  nameErrors,
  nodeErrors,
  readOptionsParam,
} from "../declarations.js";
import { badResult, callOnce } from "./call-once.js";
import { openRead, type ReadOptions } from "./open-read.js";

export const ownerOf = /* @__PURE__ */ api(
  "Find who owns an NFT: the holder of one ERC-721 token id.",
  {
    params: {
      token: { description: "The collection's name or address" },
      tokenId: { description: "The token's id" },
      options: readOptionsParam,
    },
    returns: { type: "Address | null", description: "The owner, or null if there is no such id" },
    errors: { ...amountErrors, ...callErrors, ...nameErrors, ...nodeErrors },
    composesWith: ["balanceOf"],
    effect: "read",
  },
  async (
    token: string,
    tokenId: bigint | number | string,
    options: ReadOptions,
  ): Promise<Address | null> => {
    const data = encodeWords(SELECTORS.ownerOf, readTokenId(tokenId));
    const { transport, names, factsOf, block } = await openRead(options);
    const to = names.addressOf(token, "token");
    const label = names.label(to);
    const { standard } = await factsOf(to);
    if (standard !== "erc721") throw wrongStandard(label, standard, "which has no single owners");
    try {
      const owner = readAddressWord(await callOnce(transport, { to, data }, block, label));
      if (owner === null) throw badResult(label, "an address");
      return BigInt(owner) === 0n ? null : owner;
    } catch (error) {
      // The standard has it revert for an id that nobody holds.
      if (isApiError(error) && error.reason === "reverted") return null;
      throw error;
    }
  },
);

export const tryOwnerOf = /* @__PURE__ */ toResult(ownerOf);
