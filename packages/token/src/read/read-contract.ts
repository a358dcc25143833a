import { ApiError, api, toResult } from "@x/descripex";
import type { Hex } from "@x/evm";
import { AbiCoder } from "ethers/abi";
import { withoutCode } from "../contract/balances.js";
import { callErrors, nameErrors, nodeErrors, readOptionsParam } from "../declarations.js";
import { type ContractValue, plainValue, readArguments, readSignature } from "./abi-values.js";
import { badResult, callOnce } from "./call-once.js";
import { openRead, type ReadOptions } from "./open-read.js";

export const readContract = /* @__PURE__ */ api(
  "Call any view function of a contract by its signature, with no ABI file, and decode the result.",
  {
    params: {
      address: { description: "The contract's name or address" },
      signature: { description: 'Such as "balanceOf(address) returns (uint256)"' },
      args: {
        description:
          "The arguments in order, or []. An address may be a name, and an integer a string",
      },
      options: readOptionsParam,
    },
    returns: {
      type: "ContractValue",
      description: "The result, or a list of several. Its texts are the contract's own, unchanged",
    },
    errors: {
      invalid_signature: "The signature is malformed, or does not say what is returned",
      invalid_arguments: "The arguments do not fit the signature",
      ...callErrors,
      ...nameErrors,
      ...nodeErrors,
    },
    effect: "read",
  },
  async (
    address: string,
    signature: string,
    args: readonly unknown[],
    options: ReadOptions,
  ): Promise<ContractValue> => {
    const { selector, inputs, outputs } = readSignature(signature);
    const { transport, names, block } = await openRead(options);
    const to = names.addressOf(address, "contract");
    const label = names.label(to);
    const coder = AbiCoder.defaultAbiCoder();
    const encoded = coder.encode(inputs, readArguments(inputs, args, "args", names));
    const data = (selector + encoded.slice(2)) as Hex;
    const reply = await callOnce(transport, { to, data }, block, label);
    if (reply === "0x" && (await withoutCode(transport, [to], block)).has(to)) {
      throw new ApiError("call_failed", `${label} is no contract at block ${block}.`, {
        reason: "no_code",
      });
    }
    try {
      const decoded = coder.decode(outputs, reply);
      const values = outputs.map((type, index) => plainValue(type, decoded[index]));
      // The decoder drops the bits that a type has no room for, which would give a wrong number.
      const isFixed = outputs.every((type) => !/string|bytes\b|\[\]/.test(type.format()));
      if (!isFixed || reply.toLowerCase().startsWith(coder.encode(outputs, decoded))) {
        return values.length === 1 ? (values[0] as ContractValue) : values;
      }
    } catch {
      // The error below says it.
    }
    throw badResult(label, `(${outputs.map((type) => type.format()).join(", ")})`);
  },
);

export const tryReadContract = /* @__PURE__ */ toResult(readContract);
