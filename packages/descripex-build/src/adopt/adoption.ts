import type { Manifest } from "@x/descripex";

/** Something to know of one function. */
export interface Finding {
  readonly module: string;
  readonly name: string;
  readonly reason: string;
}

/** What a package's types gave. */
export interface Adoption {
  readonly manifest: Manifest;
  readonly functionCount: number;
  /** The functions that JSON cannot call. */
  readonly obstacles: readonly Finding[];
  /** The functions that it can call, but with a value that cannot be checked. */
  readonly doubts: readonly Finding[];
}
