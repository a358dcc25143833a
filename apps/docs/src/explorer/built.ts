/** What a token's logs do not tell, for the one chain of which we know it. */
export interface Known {
  /** By address, for accounts and tokens. */
  readonly names: Readonly<Record<string, string>>;
  /** By the address of an ERC-20 token. */
  readonly decimals: Readonly<Record<string, number>>;
}

/** What the build puts into the explorer's script, so that the page needs to fetch nothing. */
export interface Built {
  readonly sample: Known & { readonly logs: readonly unknown[] };
  /** The address of each function's page in the reference, by `Module.function`. */
  readonly pages: Readonly<Record<string, string>>;
}

declare global {
  const BUILT: Built;
}
