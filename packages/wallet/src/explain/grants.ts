import { type Address, isHex } from "@x/evm";
import type { Tokens } from "@x/token/toolkit";
import { describeAmount, lookUp, warningsOf } from "../describe.js";
import { addressOf } from "../ether/replies.js";
import type { RawLog } from "../logs/events.js";
import { type Asset, ZERO_ADDRESS } from "../movement.js";
import type { Approval } from "./explanation.js";

/** An approval, before its token is looked up. One for all NFTs has no id. */
export interface Grant extends Asset {
  readonly token: Address;
  readonly owner: Address;
  readonly spender: Address;
  readonly amount: bigint;
}

/** `Approval(address,address,uint256)` */
const APPROVAL = "0x8c5be1e5ebec7d5bd14f71427d1e84f3dd0314c0f7b2291e5b200ac8c7c3b925";
/** `ApprovalForAll(address,address,bool)` */
const APPROVAL_FOR_ALL = "0x17307eab39ab6107e8899845ad3d59bd9653f200f220920489ca2b5937696c31";
/** Uniswap's Permit2, which keeps approvals of other tokens. It has this address on every chain. */
const PERMIT2 = "0x000000000022D473030F116dDEE9F6B43aC78BA3";
const PERMIT2_EVENTS = [
  // Approval(address,address,address,uint160,uint48)
  "0xda9fa7c1b00402c17d0161b249b1ab8bbec047c5a52207b9c112deffd817036b",
  // Permit(address,address,address,uint160,uint48,uint48)
  "0xc6a377bfc4eb120024a8ac08eef205be16b817020812c73223e81d1bdb9708ec",
];

/** An approval of every NFT of a collection, or its end. */
export function grantOfAll(token: Address, owner: Address, spender: Address, isOn: boolean): Grant {
  const amount = isOn ? 2n ** 256n - 1n : 0n;
  return { token, standard: "erc721", tokenId: null, owner, spender, amount };
}

/** An approval of one NFT. To approve the zero address ends it. */
export function grantOfOne(token: Address, owner: Address, spender: Address, id: bigint): Grant {
  const amount = spender === ZERO_ADDRESS ? 0n : 1n;
  return { token, standard: "erc721", tokenId: id, owner, spender, amount };
}

/** An approval of an amount of an ERC-20. */
export function grantOfAmount(
  token: Address,
  owner: Address,
  spender: Address,
  amount: bigint,
): Grant {
  return { token, standard: "erc20", tokenId: null, owner, spender, amount };
}

/** The approvals that logs tell of, in order. */
export function grantsInLogs(logs: readonly RawLog[]): Grant[] {
  return logs.flatMap((log) => grantIn(log) ?? []);
}

/** Approvals as people read them, with their warnings. */
export async function toApprovals(tokens: Tokens, grants: readonly Grant[]): Promise<Approval[]> {
  await lookUp(tokens, grants);
  return grants.map(({ owner, spender, ...grant }) => {
    const amount = describeAmount(tokens, grant, grant.amount);
    const unlimited = isUnlimited(grant.amount);
    // Zero is how an approval ends, and no trick.
    const warnings = warningsOf(tokens, amount, [owner, spender]).filter(
      (w) => w !== "zero_amount",
    );
    if (unlimited) warnings.push("unlimited_approval");
    return { ...amount, owner, spender, unlimited, warnings };
  });
}

// Tokens that count in 96 bits store "no limit" as their own largest number.
function isUnlimited(amount: bigint): boolean {
  return amount >= 2n ** 128n - 1n || amount === 2n ** 96n - 1n;
}

function grantIn(log: RawLog): Grant | null {
  const [event = "", ...topics] = log.topics.map((topic) => String(topic).toLowerCase());
  const token = addressOf(log.address);
  if (token === null || !isHex(log.data)) return null;
  // Early contracts index fewer of the arguments, which leaves their order as it is.
  const words = [...topics, ...(log.data.slice(2).match(/.{64}/g) ?? []).map((w) => `0x${w}`)];
  const [owner, second, third] = words.map((word) => addressOf(`0x${word.slice(-40)}`));
  if (!owner || !second || !third) return null;
  if (token === PERMIT2 && PERMIT2_EVENTS.includes(event) && words[3] !== undefined) {
    return grantOfAmount(second, owner, third, BigInt(words[3]));
  }
  const number = BigInt(words[2] as string);
  if (event === APPROVAL_FOR_ALL) return grantOfAll(token, owner, second, number !== 0n);
  if (event !== APPROVAL) return null;
  return (topics.length === 3 ? grantOfOne : grantOfAmount)(token, owner, second, number);
}
