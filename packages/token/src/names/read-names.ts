import { invalidOption, isRecord, quoteName } from "@x/descripex/toolkit";
import { type Address, chainRules, readAddress } from "@x/evm";
import { coinOf, isEtherWord } from "./coin.js";
import { NameBook, type NameEntry } from "./name-book.js";
import { foldName, nameFault } from "./name-fault.js";

/** Addresses by name. A list is for a name that several tokens have, which is refused when used. */
export type Names = Readonly<Record<string, string | readonly string[]>>;

/** Checks the options `names` and `coin`. Without `coin`, the chain's id tells it. */
export function readNames(names: unknown, coin?: unknown, chainId = 1): NameBook {
  const word = coin === undefined ? coinOf(chainId) : readCoin(coin);
  return new NameBook(readEntries(names ?? {}, word), word, chainRules(chainId).coinDecimals);
}

function readCoin(coin: unknown): string {
  if (typeof coin === "string" && isEtherWord(coin)) return "ETH";
  if (typeof coin === "string" && /^\p{L}[\p{L}\d]{0,15}$/u.test(coin) && !nameFault(coin)) {
    return coin;
  }
  throw invalidOption("coin", 'must be one word that is no other unit, such as "POL".');
}

function readEntries(names: unknown, coin: string): Map<string, NameEntry> {
  if (!isRecord(names) || Symbol.iterator in names) {
    throw invalidOption("names", 'must be an object of addresses by name, such as { Bob: "0x…" }.');
  }
  const entries = new Map<string, { name: string; addresses: Address[] }>();
  for (const [name, value] of Object.entries(names)) {
    const fault = nameFault(name, coin);
    if (fault !== null) {
      throw invalidOption(
        "names",
        `cannot have the name ${quoteName(name)}: it ${fault}. Rename it.`,
      );
    }
    const key = foldName(name);
    const entry = entries.get(key) ?? { name: name.trim().replace(/\s+/g, " "), addresses: [] };
    entries.set(key, entry);
    for (const item of Array.isArray(value) && value.length > 0 ? value : [value]) {
      const address = readAddress(item, (problem) =>
        invalidOption("names", `has an address for ${quoteName(name)} that ${problem}`),
      );
      if (!entry.addresses.includes(address)) entry.addresses.push(address);
    }
  }
  return entries;
}
