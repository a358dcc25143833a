import { ApiError, isApiError } from "@x/descripex";
import { invalidOption } from "@x/descripex/toolkit";
import { type Amount, type PrivateKey, toWei } from "@x/signer";
import type { TokenOptions } from "@x/token";
import type { Policy } from "./policy/policy.js";

/** What every function that asks a node takes. */
export interface AccountOptions extends TokenOptions {
  readonly chainId: number;
  /** The path of a SQLite file, or a `postgres://` URL. */
  readonly journal: string;
}

/** What `settlePayments` and `cancelPayment` take. */
export interface SettleOptions extends AccountOptions {
  readonly privateKey: PrivateKey;
  readonly policy?: Policy | undefined;
  readonly agent?: boolean | undefined;
  readonly confirmations?: number | undefined;
  readonly maxFeePerGas?: Amount | undefined;
  readonly maxPriorityFeePerGas?: Amount | undefined;
  readonly replaceAfter?: number | undefined;
  readonly pollInterval?: number | undefined;
  readonly wait?: number | undefined;
}

/** What `pay` takes. */
export interface PayOptions extends SettleOptions {
  readonly dryRun?: boolean | undefined;
  readonly allowDuplicate?: boolean | undefined;
  readonly batch?: string | undefined;
}

// Ids and batches are shown in terminals, and kept in the databases' indexes.
const LONGEST_LABEL = 500;

export const LABEL_RULE = `must be text of 1 to ${LONGEST_LABEL} characters, with no control or invisible character and no space at either end.`;

/** Whether a value can be an id or a batch. */
export function isLabel(value: unknown): value is string {
  return (
    typeof value === "string" &&
    value !== "" &&
    value.length <= LONGEST_LABEL &&
    value === value.trim() &&
    !/[\p{Cc}\p{Cf}\p{Cs}]/u.test(value)
  );
}

export function missingOption(option: string, advice: string): ApiError<"missing_option"> {
  return new ApiError("missing_option", `The option "${option}" is missing. ${advice}`, {
    details: { option },
  });
}

export function readWhole(value: unknown, option: string, least: number): number | undefined {
  if (value === undefined) return undefined;
  if (typeof value === "number" && Number.isSafeInteger(value) && value >= least) return value;
  throw invalidOption(option, `must be a whole number, ${least} or more.`);
}

export function readSwitch(value: unknown, option: string): boolean {
  if (value === undefined || typeof value === "boolean") return value === true;
  throw invalidOption(option, "must be true or false.");
}

export function readLabel(value: unknown, option: string): string | undefined {
  if (value === undefined || isLabel(value)) return value;
  throw invalidOption(option, LABEL_RULE);
}

export function readCallback<Callback>(value: Callback, option: string): Callback {
  if (value === undefined || typeof value === "function") return value;
  throw invalidOption(option, "must be a function.");
}

export function readFee(value: Amount | undefined, option: string): bigint | undefined {
  try {
    return value === undefined ? undefined : toWei(value);
  } catch (error) {
    if (!isApiError(error)) throw error;
    throw invalidOption(option, 'must be whole wei, or have a unit, as in "30 gwei".');
  }
}
