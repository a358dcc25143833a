import type { Hex } from "@x/evm";
import type { AccessListEntry } from "../transaction.js";
import { type Bytes, readAccount, toHex } from "./call.js";
import { invalid, kindOf } from "./invalid.js";
import { readObject } from "./known-keys.js";

/** An access list as a caller may write it. */
export type AccessListInput = readonly {
  readonly address: Bytes;
  readonly storageKeys: readonly Bytes[];
}[];

/** A copy of an access list. Order and repeats stay, since they change the bytes and the gas. */
export function readAccessList(value: unknown, name: string): AccessListEntry[] {
  return readArray(value, name, (item, path) => {
    const entry = readObject(item, path, ["address", "storageKeys"]);
    return {
      address: readAccount(entry.address, `${path}.address`),
      storageKeys: readArray(entry.storageKeys, `${path}.storageKeys`, readStorageKey),
    };
  });
}

function readArray<Item>(
  value: unknown,
  name: string,
  read: (item: unknown, path: string) => Item,
): Item[] {
  if (!Array.isArray(value)) throw invalid(name, `must be an array, not ${kindOf(value)}.`);
  // The spread turns holes, which map would skip, into undefined.
  return [...value].map((item, index) => read(item, `${name}[${index}]`));
}

function readStorageKey(value: unknown, name: string): Hex {
  const hex = toHex(value);
  if (hex?.length !== 66) throw invalid(name, "must be 0x and 64 hex digits, or 32 bytes.");
  return hex;
}
