import { ApiError } from "@x/descripex";
import type { TokenStandard } from "./standard.js";

const TITLES = { erc20: "ERC-20", erc721: "ERC-721", erc1155: "ERC-1155" } as const;

/** The error for an address that answers as no token does. */
export function notAToken(label: string): ApiError<"not_a_token"> {
  return new ApiError(
    "not_a_token",
    `${label} is no ERC-20, ERC-721 or ERC-1155 token on this chain, at the block asked. Check the address and the node.`,
  );
}

/** The error for a token that is not of the standard needed. `advice` ends the sentence. */
export function wrongStandard(
  label: string,
  standard: TokenStandard | null,
  advice: string,
): ApiError<"not_a_token"> {
  if (standard === null) return notAToken(label);
  return new ApiError("not_a_token", `${label} is an ${TITLES[standard]}, ${advice}.`, {
    reason: "wrong_standard",
  });
}
