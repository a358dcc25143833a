import { api, toResult } from "@x/descripex";
import { checkOptions, isRecord } from "@x/descripex/toolkit";
import { type Address, type Hex, readAddress } from "@x/evm";
import { invalidAmount, MAX_UINT256 } from "../amount/invalid-amount.js";
import { kindOf, type TokenAmount } from "../amount/token-amount.js";
import { encodeWords, SELECTORS } from "../contract/words.js";
import { nameErrors, nameFields, nodeErrors, tokenFields } from "../declarations.js";
import type { NameBook } from "../names/name-book.js";
import { type Names, readNames } from "../names/read-names.js";

/** What the signer needs to send a call. */
export interface TokenCall {
  to: Address;
  data: Hex;
  /** In wei. */
  value: bigint;
}

/** What things are called. */
export interface NameOptions {
  readonly names?: Names | undefined;
  readonly coin?: string | undefined;
}

type Checked =
  | { readonly kind: "coin"; readonly units: bigint }
  | { readonly kind: "erc20"; readonly token: Address; readonly units: bigint }
  | { readonly kind: "erc721"; readonly token: Address; readonly id: bigint }
  | {
      readonly kind: "erc1155";
      readonly token: Address;
      readonly id: bigint;
      readonly units: bigint;
    };

const PARAMS = {
  amount: {
    kind: "exchange_data",
    source: "parseAmount or balanceOf",
    description: "A TokenAmount",
  },
  options: { description: "The names", optional: true, fields: nameFields },
} as const;

const RETURNS = { type: "TokenCall", description: "{ to, data, value } for the signer" };

const ERRORS = {
  invalid_amount: "The amount is no TokenAmount, or this call cannot carry it",
  unknown_name: nameErrors.unknown_name,
  invalid_address: nameErrors.invalid_address,
  invalid_option: nodeErrors.invalid_option,
};

export const transferCall = /* @__PURE__ */ api(
  "Encode the calldata that sends an amount of ether, an ERC-20 token or an NFT to someone. It sends nothing itself.",
  {
    params: {
      from: { description: "The account that will sign: a name or an address" },
      to: { description: "The recipient: a name or an address" },
      amount: PARAMS.amount,
      options: PARAMS.options,
    },
    returns: RETURNS,
    errors: ERRORS,
    composesWith: ["parseAmount"],
    effect: "pure",
  },
  (from: string, to: string, amount: TokenAmount, options?: NameOptions): TokenCall => {
    const names = namesIn(options);
    const [sender, payee] = [names.addressOf(from, "sender"), names.addressOf(to, "recipient")];
    const sent = checkAmount(amount);
    switch (sent.kind) {
      case "coin":
        return { to: payee, data: "0x", value: sent.units };
      case "erc20":
        return callOf(sent.token, SELECTORS.transfer, payee, sent.units);
      case "erc721":
        return callOf(sent.token, SELECTORS.safeTransferFrom, sender, payee, sent.id);
      case "erc1155":
        // The last two words are the offset and the length of an empty `data`.
        return callOf(
          sent.token,
          SELECTORS.safeTransferFromId,
          sender,
          payee,
          sent.id,
          sent.units,
          160n,
          0n,
        );
    }
  },
);

export const tryTransferCall = /* @__PURE__ */ toResult(transferCall);

export const approveCall = /* @__PURE__ */ api(
  "Encode the calldata that approves a spender to take an amount of an ERC-20 token, or one ERC-721. An amount of 0 revokes an ERC-20's approval. It sends nothing itself.",
  {
    params: {
      spender: { description: "Who may spend: a name or an address" },
      amount: PARAMS.amount,
      options: PARAMS.options,
    },
    returns: RETURNS,
    errors: ERRORS,
    composesWith: ["parseAmount", "allowanceOf"],
    effect: "pure",
  },
  (spender: string, amount: TokenAmount, options?: NameOptions): TokenCall => {
    const address = namesIn(options).addressOf(spender, "spender");
    const given = checkAmount(amount);
    if (given.kind === "erc20") return callOf(given.token, SELECTORS.approve, address, given.units);
    if (given.kind === "erc721") return callOf(given.token, SELECTORS.approve, address, given.id);
    throw invalidAmount(
      "wrong_form",
      "Only an amount of an ERC-20, or one ERC-721, can be approved. The chain's coin has no approvals, and an ERC-1155's cover all that the owner has.",
    );
  },
);

export const tryApproveCall = /* @__PURE__ */ toResult(approveCall);

// A node's options are let pass, so that one object serves every function of this package.
function namesIn(options: NameOptions | undefined): NameBook {
  const { names, coin } = checkOptions(options, tokenFields);
  return readNames(names, coin);
}

function callOf(token: Address, selector: Hex, ...words: (Address | bigint)[]): TokenCall {
  return { to: token, data: encodeWords(selector, ...words), value: 0n };
}

function checkAmount(value: TokenAmount): Checked {
  const malformed = (): Error =>
    invalidAmount(
      "malformed",
      "The amount must be a TokenAmount of 0 or more, as parseAmount gives.",
    );
  const isUint = (number: unknown): boolean =>
    typeof number === "bigint" && number >= 0n && number <= MAX_UINT256;
  if (!isRecord(value) || typeof value.text !== "string" || !isUint(value.amount))
    throw malformed();
  const { tokenId: id, amount: units } = value;
  if (id !== null && (value.token === null || !isUint(id))) throw malformed();
  if (value.token === null) return { kind: "coin", units };

  const token = readAddress(value.token, malformed);
  const kind = kindOf(value);
  if (kind === "erc20") return { kind, token, units };
  if (kind === "erc1155" && id !== null) return { kind, token, id, units };
  if (kind === "erc721" && id !== null && units === 1n) return { kind, token, id };
  throw invalidAmount("wrong_form", 'An NFT is sent or approved by its id, as in "DEED #7".');
}
