import {
  type Address,
  type BlockTag,
  type Hex,
  haltOf,
  isHex,
  type RpcFailure,
  toQuantity,
} from "@x/evm";

/** What to ask a contract. */
export interface Question {
  readonly data: Hex;
  /** The most gas that it may use, in place of 1,000,000. */
  readonly gas?: number;
  /** An honest answer costs little, so one that runs out of gas is not given more. */
  readonly isProbe?: boolean;
}

/** A read-only call of one contract. */
export interface ContractCall extends Question {
  readonly to: Address;
}

/** Why a contract gave no reply. */
export type CallFault = "reverted" | "out_of_gas";

/** Which fault a node reports for a call that ran and failed. */
export function callFaultOf(failure: RpcFailure): CallFault {
  return haltOf(failure) === "out of gas" ? "out_of_gas" : "reverted";
}

/** Calls in one HTTP request. Under a node's lower cap, the transport sends fewer. */
export const BATCH = { batchSize: 400 };

export function blockParam(block: number | BlockTag): string {
  return typeof block === "number" ? toQuantity(block) : block;
}

export function readHex(result: unknown): Hex | undefined {
  return isHex(result) ? result : undefined;
}
