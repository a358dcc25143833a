/** A name and its address as a file has them, not yet checked. */
export interface Entry {
  readonly name: string;
  readonly address: unknown;
  /** The file, and where in it. */
  readonly place: string;
  /** The one chain on which it holds, if the file says so. */
  readonly chainId?: number | undefined;
  /** It is from a Token List, which the user did not write and cannot be asked to mend. */
  readonly isListed?: boolean;
}
