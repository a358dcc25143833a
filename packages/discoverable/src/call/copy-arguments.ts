import { ApiError } from "@x/descripex";
import { isRecord } from "@x/descripex/toolkit";
import { faultError, pathTo } from "../schema/fault.js";

const MAX_DEPTH = 64;

/**
 * A copy of a caller's arguments that is safe to walk: bounded in depth, free of rounded numbers,
 * and holding only JSON, `bigint`s and bytes.
 */
export function copyArguments(args: unknown): Record<string, unknown> {
  if (!isPlainObject(args)) {
    throw new ApiError("invalid_arguments", "args must be an object, with the arguments by name.");
  }
  return Object.fromEntries(
    definedEntries(args, "").map(([name, value]) => {
      const param = pathTo("", name);
      return [name, copy(value, param, param, 1)];
    }),
  );
}

function copy(value: unknown, path: string, param: string, depth: number): unknown {
  if (typeof value === "number" && !(Math.abs(value) <= Number.MAX_SAFE_INTEGER)) {
    refuse(path, "is not a number that JSON holds exactly. Beyond 2^53, write a decimal string.");
  }
  if (value === null || ["string", "number", "boolean", "bigint"].includes(typeof value)) {
    return value;
  }
  if (value instanceof Uint8Array) return Uint8Array.from(value);
  if (depth > MAX_DEPTH) refuse(param, `is nested deeper than ${MAX_DEPTH} levels.`);
  const inner = (key: string | number, member: unknown): unknown =>
    copy(member, pathTo(path, key), param, depth + 1);
  if (Array.isArray(value)) return Array.from(value, (item, index) => inner(index, item));
  if (!isPlainObject(value)) refuse(path, "is not JSON.");
  return Object.fromEntries(
    definedEntries(value, path).map(([key, member]) => [key, inner(key, member)]),
  );
}

function definedEntries(object: object, path: string): [string, unknown][] {
  // A function that merged this key into another object would change that one's prototype.
  if (Object.hasOwn(object, "__proto__")) refuse(pathTo(path, "__proto__"), "is unknown.");
  return Object.entries(object).filter(([, value]) => value !== undefined);
}

function isPlainObject(value: unknown): value is object {
  if (!isRecord(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function refuse(path: string, message: string): never {
  throw faultError("invalid_arguments", [{ path, message }]);
}
