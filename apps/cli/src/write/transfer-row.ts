import type { Transfer } from "@x/onchain/transfer";

/** What `--token-info` adds to a transfer. Each is `null` where the token does not say. */
interface TokenColumns {
  readonly symbol: string | null;
  readonly decimals: number | null;
  /** `amount` in whole tokens, exactly. */
  readonly readableAmount: string | null;
}

/** A transfer as it is printed. */
export type TransferRow = Transfer & Partial<TokenColumns>;

/** How rows look in one format. They are printed as they come, so no row depends on a later one. */
export interface Layout {
  readonly head: string;
  row(transfer: TransferRow, index: number): string;
  readonly foot: string;
}
