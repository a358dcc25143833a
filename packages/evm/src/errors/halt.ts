import { type RpcFailure, wordsToMatch } from "../rpc/failure.js";
import { isRevert, revertDataOf } from "./call.js";
import { plainWords } from "./plain-words.js";

/** How the EVM stopped a call, or refused to start it, other than by a revert. */
export type Halt =
  | "out of gas"
  | "insufficient funds"
  | "reserve balance violation"
  | "invalid opcode"
  | "invalid jump"
  | "stack overflow or underflow";

// A provider says "insufficient balance" of its own credits too, so those words alone are not here.
export const SENDER_IS_SHORT =
  /insufficient (\w+ )?funds|insufficient (sender balance|balance (for|to) )|(signer|sender) ha[sd] insufficient balance|out ?of ?funds?\b|have enough funds|cost exceeds .{0,30}balance|sender balance < tx cost/;

const HALTS: readonly (readonly [Halt, RegExp])[] = [
  ["out of gas", /out.?of.?gas|oog\b|intrinsic gas|gas required exceeds|requires at least \d+ gas/],
  ["insufficient funds", SENDER_IS_SHORT],
  ["reserve balance violation", /reserve balance violation/],
  ["invalid opcode", /opcode|instruction|invalid.?operation/],
  ["invalid jump", /jump/],
  ["stack overflow or underflow", /stack/],
];

/** The halt that a trace's or a simulation's error text names, or `null` for an ordinary revert. */
export function haltIn(text: unknown): Halt | null {
  if (typeof text !== "string") return null;
  // After "revert" come the contract's own words.
  const [own = ""] = plainWords(text).split("revert");
  return HALTS.find(([, pattern]) => pattern.test(own))?.[0] ?? null;
}

/** The halt that a failed call names, or `null` for an ordinary revert or the node's own trouble. */
export function haltOf(failure: RpcFailure): Halt | null {
  if (failure.reason !== "refused" && !isRevert(failure)) return null;
  // With a revert's bytes, the words are the contract's own.
  if ((revertDataOf(failure) ?? "0x") !== "0x") return null;
  const { nodeMessage, data } = wordsToMatch(failure);
  // Nethermind says what stopped the call in `data`.
  return haltIn(nodeMessage) ?? haltIn(data);
}
