import type { TokenAmount } from "@x/token";

/** Amounts added up. */
export interface SumAmount extends TokenAmount {
  /** Only where the node could not show all that belongs in it. `text` then starts with "at least". */
  incomplete?: true;
}

/** A sum as it is, or marked so that it cannot pass for the whole. */
export function sumAmount(found: TokenAmount, isIncomplete: boolean): SumAmount {
  return isIncomplete ? { ...found, text: `at least ${found.text}`, incomplete: true } : found;
}
