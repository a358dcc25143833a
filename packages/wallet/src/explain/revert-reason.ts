import type { Address, Halt, Hex } from "@x/evm";
import { decodeRevert } from "@x/signer/toolkit";
import { safeLabel } from "@x/token/toolkit";
import { Interface } from "ethers/abi";

/** How to write the addresses and amounts in a reason. */
export interface Wording {
  address(address: Address): string;
  amount(amount: bigint): string;
}

/** Why a call failed: what its contract said, or else how it was stopped. */
export interface Failure {
  readonly data: Hex;
  readonly halt: string | null;
}

export const OUT_OF_GAS: Halt = "out of gas";
export const LACKS_FUNDS: Halt = "insufficient funds";
export const BELOW_RESERVE: Halt = "reserve balance violation";
const NO_REASON = "the contract gave no reason";
const LONGEST_REASON = 300;

// ERC-6093's errors, and OpenZeppelin's for a pause. {0} is the first argument; {1 amount} is in tokens.
const SENTENCES: Readonly<Record<string, string>> = {
  "ERC20InsufficientBalance(address,uint256,uint256)": "{0} holds {1 amount} and needs {2 amount}",
  "ERC20InsufficientAllowance(address,uint256,uint256)":
    "{0} may spend {1 amount} and needs {2 amount}",
  "ERC20InvalidSender(address)": "{0} cannot send this token",
  "ERC20InvalidReceiver(address)": "{0} cannot receive this token",
  "ERC20InvalidApprover(address)": "{0} cannot approve",
  "ERC20InvalidSpender(address)": "{0} cannot be approved",
  "ERC721InvalidOwner(address)": "{0} cannot be an owner",
  "ERC721NonexistentToken(uint256)": "there is no token #{0}",
  "ERC721IncorrectOwner(address,uint256,address)": "#{1} belongs to {2}, not to {0}",
  "ERC721InsufficientApproval(address,uint256)": "{0} is not approved for #{1}",
  "ERC721InvalidSender(address)": "{0} cannot send this token",
  "ERC721InvalidReceiver(address)": "{0} cannot receive this token",
  "ERC721InvalidApprover(address)": "{0} cannot approve",
  "ERC721InvalidOperator(address)": "{0} cannot be approved",
  "ERC1155InsufficientBalance(address,uint256,uint256,uint256)":
    "{0} holds {1} of #{3} and needs {2}",
  "ERC1155MissingApprovalForAll(address,address)": "{0} is not approved by {1}",
  "ERC1155InvalidSender(address)": "{0} cannot send this token",
  "ERC1155InvalidReceiver(address)": "{0} cannot receive this token",
  "ERC1155InvalidApprover(address)": "{0} cannot approve",
  "ERC1155InvalidOperator(address)": "{0} cannot be approved",
  "ERC1155InvalidArrayLength(uint256,uint256)": "there are {0} ids and {1} amounts",
  "EnforcedPause()": "the contract is paused",
};

const PLAIN: Wording = { address: (address) => address, amount: (amount) => `${amount} units` };

let errors: Interface | undefined;

/** What a revert's bytes say, safe to show; or `null` if there are none. */
export function revertReasonOf(data: Hex, wording: Wording = PLAIN): string | null {
  if (data.length < 10) return null;
  const { revertReason, panicCode } = decodeRevert(data);
  if (panicCode !== undefined) {
    return `Panic 0x${panicCode.toString(16).padStart(2, "0")}: ${revertReason}`;
  }
  if (revertReason !== undefined) return safeLabel(revertReason, LONGEST_REASON) || null;
  return standardError(data, wording) ?? `custom error ${data.slice(0, 10)}`;
}

/** Why a call failed, in words. */
export function reasonOf({ data, halt }: Failure, wording?: Wording): string {
  return revertReasonOf(data, wording) ?? halt ?? NO_REASON;
}

function standardError(data: Hex, wording: Wording): string | null {
  errors ??= new Interface(Object.keys(SENTENCES).map((signature) => `error ${signature}`));
  try {
    const { name, signature = "", args = [] } = errors.parseError(data) ?? {};
    const sentence = SENTENCES[signature]?.replace(/\{(\d)( amount)?\}/g, (_, index, isAmount) => {
      const value: Address | bigint = args[Number(index)];
      if (typeof value === "string") return wording.address(value);
      return isAmount ? wording.amount(value) : String(value);
    });
    return sentence === undefined ? null : `${name}: ${sentence}`;
  } catch {
    // Any contract can put other bytes after a standard selector.
    return null;
  }
}
