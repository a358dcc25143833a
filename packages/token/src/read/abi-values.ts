import { ApiError } from "@x/descripex";
import { isRecord } from "@x/descripex/toolkit";
import { isHex } from "@x/evm";
import { AbiCoder, FunctionFragment, type ParamType } from "ethers/abi";
import type { NameBook } from "../names/name-book.js";

/** A contract's result. Every integer is a `bigint`; addresses and bytes are hex. */
export type ContractValue =
  string | bigint | boolean | ContractValue[] | { [name: string]: ContractValue };

/** A function from its signature, as Solidity or `cast` writes it. */
export function readSignature(signature: unknown): FunctionFragment {
  try {
    const fragment = FunctionFragment.from(
      (signature as string)
        .trim()
        .replace(/;$/, "")
        .replace(/\)\s*\(/, ") returns ("),
    );
    if (fragment.outputs.length > 0) return fragment;
  } catch {
    // ethers' message repeats the input.
  }
  throw new ApiError(
    "invalid_signature",
    'The signature must give the function and what it returns, as in "balanceOf(address) returns (uint256)".',
  );
}

/** Arguments as ethers takes them. It would take any value for a `bool`, and `""` for a number. */
export function readArguments(
  types: readonly ParamType[],
  values: unknown,
  path: string,
  names: NameBook,
): unknown[] {
  const isByName = isRecord(values) && types.every(({ name }) => Object.hasOwn(values, name));
  const list = isByName ? types.map(({ name }) => values[name]) : values;
  const count = isByName ? Object.keys(values).length : types.length;
  if (!Array.isArray(list) || list.length !== types.length || count !== types.length) {
    throw invalid(
      path,
      `a list of ${types.length}, for (${types.map((t) => t.format()).join(", ")})`,
    );
  }
  return types.map((type, index) => readArgument(type, list[index], `${path}[${index}]`, names));
}

function readArgument(type: ParamType, value: unknown, path: string, names: NameBook): unknown {
  if (type.isTuple()) return readArguments(type.components, value, path, names);
  if (type.isArray()) {
    if (!Array.isArray(value) || ![-1, value.length].includes(type.arrayLength)) {
      throw invalid(path, `a list that fits ${type.format()}`);
    }
    return value.map((item, index) =>
      readArgument(type.arrayChildren, item, `${path}[${index}]`, names),
    );
  }
  if (type.type === "address") return names.addressOf(value, `address in ${path}`);
  if (!suits(type, value)) throw invalid(path, `an exact ${type.type}`);
  return value;
}

function suits(type: ParamType, value: unknown): boolean {
  if (type.type === "bool") return typeof value === "boolean";
  if (typeof value === "string" && /^u?int/.test(type.type)) {
    if (!/^-?(\d+|0x[\da-f]+)$/i.test(value)) return false;
  }
  if (type.type.startsWith("bytes") && !(isHex(value) || value instanceof Uint8Array)) return false;
  try {
    AbiCoder.defaultAbiCoder().encode([type], [value]);
    return true;
  } catch {
    return false;
  }
}

/** A decoded value as plain data. A struct whose members all have names is an object. */
export function plainValue(type: ParamType, value: unknown): ContractValue {
  if (type.isArray()) {
    return Array.from(value as unknown[], (item) => plainValue(type.arrayChildren, item));
  }
  if (!type.isTuple()) return value as ContractValue;
  const members = type.components.map(
    (member, index) => [member.name, plainValue(member, (value as unknown[])[index])] as const,
  );
  const isNamed = new Set(members.map(([name]) => name)).add("").size === members.length + 1;
  return isNamed ? Object.fromEntries(members) : members.map(([, member]) => member);
}

function invalid(path: string, expected: string): ApiError<"invalid_arguments"> {
  return new ApiError("invalid_arguments", `${path} must be ${expected}.`);
}
