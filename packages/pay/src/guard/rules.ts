import type { Address } from "@x/evm";

/** What a host lets an agent sign, in one run. */
export interface GuardRules {
  readonly chainId: number;
  /** In wei, for the whole run, fees included. */
  readonly maxValue: bigint;
  /** Who may be paid ether, checksummed. */
  readonly recipients: ReadonlySet<Address>;
  /** Each is a checksummed address, a colon and a lower-case selector. */
  readonly calls: ReadonlySet<string>;
}
