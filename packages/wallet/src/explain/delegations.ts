import { type Address, isHex, readQuantity, type Transport, toQuantity } from "@x/evm";
import type { Tokens } from "@x/token/toolkit";
import { verifyAuthorization } from "ethers/hash";
import { addressOf, type Fields } from "../ether/replies.js";
import { ZERO_ADDRESS } from "../movement.js";
import { askOptional } from "./ask-optional.js";
import type { Delegation } from "./explanation.js";
import { nodeWithState } from "./past-state.js";
import type { SimulatedCall } from "./subject.js";

/** The delegations that a transaction carries (EIP-7702). `block` is where it was mined, if it was. */
export async function readDelegations(
  tokens: Tokens,
  { from, authorizationList = [] }: SimulatedCall,
  block: number | null,
): Promise<{ delegations: Delegation[]; notes: string[] }> {
  const delegations = authorizationList.flatMap((each) => delegationOf(each, tokens.chainId) ?? []);
  const notes: string[] = [];
  if (delegations.length < authorizationList.length) {
    notes.push("It carries an EIP-7702 delegation that is for another chain, or is badly signed.");
  }
  if (delegations.some(({ to }) => to !== null)) {
    notes.push(
      "A delegation (EIP-7702) lets that code move all that the account holds, until it is ended. It holds even if the transaction reverts.",
    );
  }
  if (block === null || delegations.length === 0) return { delegations, notes };
  const node = await nodeWithState(tokens.transport, block);
  // A node that gives zeros for what it has dropped does not show the sender's nonce as used.
  if (node === null || !(await askNonce(node, from, block))) {
    notes.push("This node has no state of that block, to show whether a delegation took effect.");
    return { delegations, notes };
  }
  for (const delegation of delegations) {
    if ((await isInForce(node, delegation, block)) !== false) continue;
    notes.push(
      `The delegation of ${tokens.names.label(delegation.account)} was not in force after its block: its nonce was wrong, or another replaced it.`,
    );
  }
  return { delegations, notes };
}

/** Who signed an EIP-7702 authorisation, and for what code; `null` if this chain would skip it. */
export function delegationOf(authorization: Fields, chain: number): Delegation | null {
  const address = addressOf(authorization.address);
  const [chainId, nonce] = [authorization.chainId, authorization.nonce].map(readQuantity);
  if (address === null || nonce == null || (chainId !== 0n && chainId !== BigInt(chain)))
    return null;
  const [r = "", s = ""] = [authorization.r, authorization.s].map(
    (number) => `0x${String(number).slice(2).padStart(64, "0")}`,
  );
  try {
    const yParity = Number(authorization.yParity ?? authorization.v) as 0 | 1;
    const account = verifyAuthorization({ address, chainId, nonce }, { r, s, yParity }) as Address;
    return { account, to: address === ZERO_ADDRESS ? null : address };
  } catch {
    // A node skips such an entry, and runs the transaction all the same.
    return null;
  }
}

function askNonce(node: Transport, account: Address, block: number): Promise<bigint | null> {
  return askOptional(node, "eth_getTransactionCount", [account, toQuantity(block)], readQuantity);
}

function isInForce(
  node: Transport,
  { account, to }: Delegation,
  block: number,
): Promise<boolean | null> {
  const expected = to === null ? "0x" : `0xef0100${to.slice(2)}`;
  return askOptional(node, "eth_getCode", [account, toQuantity(block)], (code) =>
    isHex(code) ? code.toLowerCase() === expected.toLowerCase() : undefined,
  );
}
