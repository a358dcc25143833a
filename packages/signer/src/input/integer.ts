import { invalid, kindOf } from "./invalid.js";

/** A whole number: a `bigint`, a safe integer or a decimal string. */
export type Integer = bigint | number | string;

const MAX_UINT256 = /* @__PURE__ */ BigInt.asUintN(256, -1n);

const DECIMAL = /^-?\d+$/;

/** A whole number from 0 to 2^256 - 1. */
export function readUint(value: unknown, name: string): bigint {
  const integer = typeof value === "bigint" ? value : toBigInt(value, name);
  if (integer < 0n) throw invalid(name, "cannot be negative.");
  if (integer > MAX_UINT256) throw invalid(name, "is too large: the most is 2^256 - 1.");
  return integer;
}

/** A whole number from `least` to 2^53 - 1. */
export function readCount(value: unknown, name: string, least = 0): number {
  const count = Number.isSafeInteger(value) ? (value as number) : Number(readUint(value, name));
  if (count < least) throw invalid(name, `must be at least ${least}.`);
  if (!Number.isSafeInteger(count)) throw invalid(name, "is too large: the most is 2^53 - 1.");
  return count === 0 ? 0 : count;
}

/** A chain id. 0 would name no chain. */
export function readChainId(value: unknown, name: string): number {
  return readCount(value, name, 1);
}

/** A gas limit. Floors and caps are the node's to judge, since forks change them. */
export function readGasLimit(value: unknown, name: string): bigint {
  const gasLimit = readUint(value, name);
  if (gasLimit === 0n) throw invalid(name, "must be at least 1.");
  return gasLimit;
}

function toBigInt(value: unknown, name: string): bigint {
  if (typeof value === "string") {
    if (DECIMAL.test(value)) return BigInt(value);
    throw invalid(name, "must be a whole number. As text, it has decimal digits only.");
  }
  if (typeof value !== "number") {
    throw invalid(name, `must be a whole number, not ${kindOf(value)}.`);
  }
  if (!Number.isInteger(value)) throw invalid(name, "must be a whole number.");
  if (!Number.isSafeInteger(value)) {
    throw invalid(name, "is beyond 2^53, where numbers round. Pass a bigint or a decimal string.");
  }
  return BigInt(value);
}
