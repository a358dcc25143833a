import { ApiError } from "@x/descripex";
import { didYouMean, quoteName } from "@x/descripex/toolkit";
import { type Address, readAddress } from "@x/evm";
import { splitTokenId } from "../amount/token-id.js";
import { isCoinWord, isEtherWord, unitDecimals } from "./coin.js";
import { imitationTest } from "./imitation.js";
import { foldName } from "./name-fault.js";

/** The chain's coin (`token` is `null`), a token, or one id of a token. */
export interface Asset {
  readonly token: Address | null;
  readonly tokenId: bigint | null;
}

/** A name as it was written, and each address that it was given. */
export interface NameEntry {
  readonly name: string;
  readonly addresses: readonly Address[];
}

/** The options `names` and `coin`, checked. `readNames` makes one. */
export class NameBook {
  /** The word for the chain's coin. */
  readonly coin: string;
  readonly coinDecimals: number;
  /** Each named address once, those that share a name too. */
  readonly addresses: readonly Address[];
  readonly #entries: ReadonlyMap<string, NameEntry>;
  /** By lower-case address. `null` for one whose only names are shared. */
  readonly #names = new Map<string, string | null>();
  readonly #byEnds = new Map<string, Address>();
  #isImitation: ((symbol: string) => boolean) | undefined;

  constructor(entries: ReadonlyMap<string, NameEntry>, coin: string, coinDecimals = 18) {
    this.coin = coin;
    this.coinDecimals = coinDecimals;
    this.#entries = entries;
    this.addresses = [...new Set([...entries.values()].flatMap(({ addresses }) => addresses))];
    for (const { name, addresses } of entries.values()) {
      for (const address of addresses) {
        const key = address.toLowerCase();
        this.#names.set(key, this.#names.get(key) ?? (addresses.length === 1 ? name : null));
        if (!this.#byEnds.has(endsOf(key))) this.#byEnds.set(endsOf(key), address);
      }
    }
  }

  /** The address that a name, in any letter case, or an address stands for. `what` is for errors. */
  addressOf(value: unknown, what: string): Address {
    if (typeof value === "string") {
      const entry = this.#entries.get(foldName(value));
      if (entry !== undefined) return onlyAddress(entry, what);
      if (!/^\s*(0x|[\da-f]{20}|$)/i.test(value)) throw this.#unknown(value, what);
    }
    return readAddress(value, (problem, reason) => {
      const advice = reason === "malformed" ? ' A name from "names" does as well.' : "";
      return new ApiError("invalid_address", `The ${what} ${problem}${advice}`, { reason });
    });
  }

  /** What `"ETH"`, `"USDC"`, an address or `"ITEM #2"` stands for. */
  assetOf(value: unknown, what: string): Asset {
    if (typeof value !== "string") return { token: this.addressOf(value, what), tokenId: null };
    const { word, tokenId } = splitTokenId(value);
    if (tokenId === null && isCoinWord(word, this.coin)) return { token: null, tokenId };
    return { token: this.addressOf(word, what), tokenId };
  }

  /** An address's first name that is its alone. */
  nameOf(address: Address): string | null {
    return this.#names.get(address.toLowerCase()) ?? null;
  }

  /** An address's name, or else the address: never a stranger's text. */
  label(address: Address): string {
    return this.nameOf(address) ?? address;
  }

  /** Whether a token has no name, yet a symbol that is a name or the coin's word, or looks like one. */
  imitatesToken(token: Address | null, symbol: string | null): boolean {
    if (token === null || symbol === null || this.#names.has(token.toLowerCase())) return false;
    this.#isImitation ??= imitationTest([this.coin, ...this.#allNames()]);
    return this.#isImitation(symbol);
  }

  /** The named address whose first and last four digits an address without a name shares. */
  lookalikeOf(address: Address): Address | null {
    const key = address.toLowerCase();
    return this.#names.has(key) ? null : (this.#byEnds.get(endsOf(key)) ?? null);
  }

  #allNames(): string[] {
    return [...this.#entries.values()].map(({ name }) => name);
  }

  #unknown(name: string, what: string): ApiError<"unknown_name"> {
    const message = `The ${what} ${quoteName(name)} is no address and no known name.`;
    return new ApiError("unknown_name", message + this.#advice(name));
  }

  #advice(name: string): string {
    if (isCoinWord(name, this.coin) || unitDecimals(name) !== null) {
      return " It is a unit of the chain's own coin.";
    }
    if (isEtherWord(name)) return ` This chain's coin is ${this.coin}.`;
    return (
      didYouMean(name, this.#allNames()) ||
      ' Give its address, or add it to "names": a token\'s own symbol is no name.'
    );
  }
}

function onlyAddress({ name, addresses }: NameEntry, what: string): Address {
  if (addresses.length === 1) return addresses[0] as Address;
  const some = addresses.slice(0, 3).join(", ") + (addresses.length > 3 ? ", …" : "");
  throw new ApiError(
    "unknown_name",
    `The ${what} "${name}" is the name of ${addresses.length} addresses (${some}). Give the address of the one that you mean.`,
    { reason: "ambiguous" },
  );
}

function endsOf(address: string): string {
  return address.slice(2, 6) + address.slice(-4);
}
