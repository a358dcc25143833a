import { api, toResult } from "@x/descripex";
import type { Address } from "@x/evm";
import { keyErrors, privateKeyParam } from "../declarations.js";
import { readKey } from "./key.js";
import type { PrivateKey } from "./private-key.js";

export const addressFromKey = /* @__PURE__ */ api(
  "Derive the address of the account that a private key controls.",
  {
    params: { privateKey: privateKeyParam },
    returns: {
      type: "Address",
      description: "The address, with its EIP-55 checksum",
      example: "0x7E5F4552091A69125d5DfCb7b8C2659029395Bdf",
    },
    errors: { ...keyErrors, sign_error: "A key object failed to sign" },
    composesWith: ["prepareTransaction", "signTransaction"],
    effect: "pure",
  },
  (privateKey: PrivateKey): Address => readKey(privateKey).address(),
);

export const tryAddressFromKey = /* @__PURE__ */ toResult(addressFromKey);
