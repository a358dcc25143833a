import { type Address, readAddress } from "@x/evm";
import { inputError } from "@x/log-files/text";
import { foldName, nameFault } from "@x/onchain/token/toolkit";
import type { Entry } from "./entry.js";

/** Addresses by name. Several are for a name that a Token List gives to several tokens. */
export type Names = Record<string, Address | Address[]>;

/** One chain's entries as the option `names`. The user's own come first, and beat a Token List's. */
export function mergeEntries(entries: readonly Entry[], coin: string): Names {
  const own = ownNames(
    entries.filter(({ isListed }) => !isListed),
    coin,
  );
  const listed = new Map<string, { name: string; addresses: Set<Address> }>();
  for (const entry of entries) {
    const key = foldName(entry.name);
    if (!entry.isListed || own.has(key) || nameFault(entry.name, coin) !== null) continue;
    const known = listed.get(key) ?? { name: entry.name, addresses: new Set() };
    known.addresses.add(addressOf(entry));
    listed.set(key, known);
  }
  return Object.fromEntries([
    ...[...own.values()].map((entry) => [entry.name, addressOf(entry)]),
    ...[...listed.values()].map(({ name, addresses }) => [
      name,
      addresses.size === 1 ? [...addresses][0] : [...addresses],
    ]),
  ]);
}

function ownNames(entries: readonly Entry[], coin: string): Map<string, Entry> {
  const names = new Map<string, Entry>();
  for (const entry of entries) {
    // The name goes unsaid: in the wrong file it may be a key.
    const fault = nameFault(entry.name, coin);
    if (fault !== null) throw inputError(entry.place, `the name ${fault}. Give it another.`);
    const key = foldName(entry.name);
    const first = names.get(key) ?? entry;
    if (addressOf(entry) !== addressOf(first)) {
      throw inputError(
        entry.place,
        `"${entry.name}" has another address at ${first.place}. Keep one of them.`,
      );
    }
    names.set(key, first);
  }
  return names;
}

function addressOf({ address, place }: Entry): Address {
  return readAddress(typeof address === "string" ? address.trim() : "", (problem) =>
    inputError(place, `the address ${problem.replace(", or 20 bytes", "")}`),
  );
}
