import { bytesToHex, keccak256 } from "@x/evm";
import type { GuardRules } from "./rules.js";

// What moves a token, or lets another move it: ERC-20, 677, 721, 777, 1155, 1363, 2612 and 4626,
// the usual extensions, and Permit2.
const SIGNATURES = [
  "transfer(address,uint256)",
  "transferFrom(address,address,uint256)",
  "approve(address,uint256)",
  "increaseAllowance(address,uint256)",
  "increaseApproval(address,uint256)",
  "burn(uint256)",
  "burnFrom(address,uint256)",
  "permit(address,address,uint256,uint256,uint8,bytes32,bytes32)",
  "safeTransferFrom(address,address,uint256)",
  "safeTransferFrom(address,address,uint256,bytes)",
  "safeTransferFrom(address,address,uint256,uint256,bytes)",
  "safeBatchTransferFrom(address,address,uint256[],uint256[],bytes)",
  "setApprovalForAll(address,bool)",
  "send(address,uint256,bytes)",
  "authorizeOperator(address)",
  "transferAndCall(address,uint256)",
  "transferAndCall(address,uint256,bytes)",
  "transferFromAndCall(address,address,uint256)",
  "transferFromAndCall(address,address,uint256,bytes)",
  "approveAndCall(address,uint256)",
  "approveAndCall(address,uint256,bytes)",
  "withdraw(uint256,address,address)",
  "redeem(uint256,address,address)",
  "approve(address,address,uint160,uint48)",
  "transferFrom(address,address,uint160,address)",
];

/** The permitted calls that are known to move tokens, which no rule of the guard limits. */
export function tokenCalls({ calls }: GuardRules): { contract: string; signature: string }[] {
  const selectorOf = (text: string): string =>
    bytesToHex(keccak256(new TextEncoder().encode(text))).slice(0, 10);
  const known = new Map(SIGNATURES.map((signature) => [selectorOf(signature), signature]));
  return [...calls].flatMap((call) => {
    const [contract = "", selector = ""] = call.split(":");
    const signature = known.get(selector);
    return signature === undefined ? [] : [{ contract, signature }];
  });
}
