import { id, toBeHex, zeroPadValue } from "ethers";

export const TOKEN = "0x5FbDB2315678afecb367f032d93F642f64180aa3";
export const ALICE = "0xf39Fd6e51aad88F6F4ce6aB8827279cffFb92266";
export const BOB = "0x70997970C51812dc3A010C7d01b50e0d17dc79C8";

/** An ERC-20 transfer from Alice to Bob. */
export function transferLog(amount: bigint, blockNumber = 7) {
  return {
    address: TOKEN.toLowerCase(),
    topics: [
      id("Transfer(address,address,uint256)"),
      zeroPadValue(ALICE, 32),
      zeroPadValue(BOB, 32),
    ],
    data: toBeHex(amount, 32),
    blockNumber,
  };
}

export const CSV_HEADER = "block_number,address,data,topics";

export function csvRow({ blockNumber, address, data, topics }: ReturnType<typeof transferLog>) {
  return `${blockNumber},${address},${data},"${topics.join(",")}"`;
}
