// The standards' functions take and give whole words, so a balance needs no general ABI coder.
import { type Address, checksumAddress, type Hex } from "@x/evm";

/** The selectors of the functions that the token standards define. */
export const SELECTORS = {
  name: "0x06fdde03",
  symbol: "0x95d89b41",
  decimals: "0x313ce567",
  totalSupply: "0x18160ddd",
  balanceOf: "0x70a08231",
  balanceOfId: "0x00fdd58e",
  ownerOf: "0x6352211e",
  allowance: "0xdd62ed3e",
  isApprovedForAll: "0xe985e9c5",
  supportsInterface: "0x01ffc9a7",
  transfer: "0xa9059cbb",
  approve: "0x095ea7b3",
  safeTransferFrom: "0x42842e0e",
  safeTransferFromId: "0xf242432a",
} as const;

/** The calldata of a function whose arguments are addresses and numbers. */
export function encodeWords(selector: Hex, ...words: readonly (Address | bigint)[]): Hex {
  const digits = words.map((word) =>
    (typeof word === "bigint" ? word.toString(16) : word.slice(2).toLowerCase()).padStart(64, "0"),
  );
  return `${selector}${digits.join("")}`;
}

/** The number in a reply's first word. Early proxies pad their replies, so more may follow. */
export function readWord(reply: Hex | null | undefined): bigint | null {
  return reply == null || reply.length < 66 ? null : BigInt(reply.slice(0, 66));
}

/** The address in a reply's first word. */
export function readAddressWord(reply: Hex | null | undefined): Address | null {
  const word = readWord(reply);
  if (word === null || word >= 2n ** 160n) return null;
  return checksumAddress(word.toString(16).padStart(40, "0"));
}
