import type { Hex } from "@x/evm";
import { FunctionFragment, Interface, type ParamType } from "ethers/abi";
import { usageError } from "../failure.js";
import { typedAddress } from "../options/address.js";
import { counted } from "../write/notices.js";

/** The calldata for a function's signature and its arguments as they were typed. */
export function encodeCall(signature: string, args: readonly string[]): Hex {
  const fn = readSignature(signature);
  if (args.length !== fn.inputs.length) {
    throw usageError(
      `${fn.format()} takes ${counted(fn.inputs.length, "argument")}, but got ${args.length}.`,
    );
  }
  const values = fn.inputs.map((type, i) => {
    const name = `Argument ${i + 1} (${type.format()})`;
    const text = args[i] as string;
    return checked(type, type.isArray() || type.isTuple() ? readList(text) : text, name);
  });
  return new Interface([fn]).encodeFunctionData(fn, values) as Hex;
}

function readSignature(signature: string): FunctionFragment {
  try {
    return FunctionFragment.from(signature);
  } catch {
    throw usageError(
      'The first argument must be a function\'s signature, such as "transfer(address,uint256)". An amount with a unit needs quotes: --value "0.1 ether".',
    );
  }
}

function readList(text: string): unknown {
  try {
    // As text, every digit of a number survives. The first branch steps over strings.
    const numbers = /"(?:[^"\\]|\\.)*"|(0x[0-9a-f]*|-?\d[\d.e+-]*)/gi;
    return JSON.parse(text.replace(numbers, (all, bare) => (bare ? `"${bare}"` : all)));
  } catch {
    return undefined;
  }
}

// ethers takes "false" as true and " " as zero, and its errors repeat the value, so check first.
function checked(type: ParamType, value: unknown, name: string): unknown {
  const wrong = (expected: string): Error => usageError(`${name} must be ${expected}.`);
  if (type.isArray() || type.isTuple()) {
    const length = type.isArray() ? type.arrayLength : type.components.length;
    if (!Array.isArray(value)) throw wrong("a JSON array, such as [1,2]");
    if (length >= 0 && value.length !== length) throw wrong(`a list of ${length}`);
    return value.map((item, i) =>
      checked((type.arrayChildren ?? type.components?.[i]) as ParamType, item, `${name}[${i}]`),
    );
  }
  if (type.type === "address") return typedAddress(value, name);
  if (type.type === "bool") {
    if (/^(true|false)$/.test(String(value))) return String(value) === "true";
    throw wrong("true or false");
  }
  if (typeof value !== "string") throw wrong(`a single ${type.type}`);
  if (type.type === "string") return value;
  const size = Number(/\d*$/.exec(type.type)?.[0]);
  if (type.type.startsWith("bytes")) {
    const isRight = /^0x[0-9a-fA-F]*$/.test(value) && value.length % 2 === 0;
    if (isRight && (size === 0 || value.length === 2 + 2 * size)) return value;
    throw wrong(size === 0 ? "0x and pairs of hex digits" : `0x and ${2 * size} hex digits`);
  }
  if (!/^(-?\d+|0x[0-9a-fA-F]+)$/.test(value)) {
    throw wrong("a whole number. A token's amount is in its base units, with no point or unit");
  }
  const number = BigInt(value);
  const fitted = type.type.startsWith("u")
    ? BigInt.asUintN(size, number)
    : BigInt.asIntN(size, number);
  if (fitted !== number) throw wrong(`within the range of ${type.type}`);
  return number;
}
