/** From least to most. */
export const BUMPS = ["none", "patch", "minor", "major"] as const;

export type Bump = (typeof BUMPS)[number];

/** One difference between two manifests. */
export interface Change {
  readonly bump: Exclude<Bump, "none">;
  readonly module: string;
  /** `null` for a change of the module itself. */
  readonly function: string | null;
  readonly message: string;
}

/** Records a change of the module or function at hand. */
export type Note = (bump: Change["bump"], message: string) => void;
