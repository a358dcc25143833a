/** A row of a payout file, with its cells as they were typed. An empty cell counts as none. */
export interface PayoutRow {
  /** Where it is in its file. */
  readonly line: number;
  readonly to: string;
  /** Such as `"12.5 USDC"`, or `"12.5"` beside a `token`. */
  readonly amount: string;
  readonly token?: string | undefined;
  readonly id?: string | undefined;
  /** The chain that it must be paid on, by id or name. Keys such as `network` are read the same. */
  readonly chainId?: number | string | undefined;
  /** The account that must pay it, by address or name. Keys such as `sender` are read the same. */
  readonly from?: string | undefined;
  /** Why its cells cannot be trusted, such as that it has too many. It is listed with the other faults. */
  readonly fault?: string | undefined;
}

/** Why a payout cannot begin. */
export type PayoutFault = {
  /** `null` for a fault that is no single row's. */
  line: number | null;
  code: string;
  reason?: string;
  message: string;
};

/** A fault from an error. */
export function faultAt(
  line: number | null,
  { code, reason, message }: { code: string; reason?: string | undefined; message: string },
): PayoutFault {
  return { line, code, ...(reason !== undefined && { reason }), message };
}
