import { startProxy } from "@x/devnet";

const TRANSFER = "0xddf252ad1be2c89b69c2b068fc378daa952ba7f163c4a11628f55a4df523b3ef";
const quantity = (number) => `0x${number.toString(16)}`;
const word = (number) => `0x${number.toString(16).padStart(64, "0")}`;
const hashOf = (block) => word(0xb000 + block);

const logOf = (block) => ({
  address: `0x${"c0".repeat(20)}`,
  topics: [TRANSFER, word(0xa11ce), word(0xb0b)],
  data: word(block),
  blockNumber: quantity(block),
  blockHash: hashOf(block),
  transactionHash: word(0x7000 + block),
  logIndex: "0x0",
});

/**
 * A node whose hashes never change, unlike anvil's, so that stored files can name them. Block n has
 * a transfer of n units. It gives two blocks at a time, and refuses logs from `failFrom` on.
 */
export function startFixedNode({ head = 9, failFrom = Infinity } = {}) {
  const numberOf = (id) => (id === "latest" ? head : Number(id) - (id.length === 66 ? 0xb000 : 0));
  return startProxy("unused", ({ method, params: [first] }) => {
    if (method === "eth_chainId") return { result: "0x7a69" };
    if (method === "eth_blockNumber") return { result: quantity(head) };
    if (method !== "eth_getLogs") {
      const block = numberOf(first);
      const header = {
        number: quantity(block),
        hash: hashOf(block),
        parentHash: hashOf(block - 1),
      };
      return { result: block > head ? null : header };
    }
    const { blockHash, fromBlock = blockHash, toBlock = blockHash } = first;
    const [from, to] = [fromBlock, toBlock].map(numberOf);
    if (to > head) return { error: { code: -32000, message: "unknown block" } };
    if (to - from > 1) return { error: { code: -32000, message: "block range is too large" } };
    if (to >= failFrom) return { status: 401, body: "invalid api key" };
    return { result: [...new Set([from, to])].filter((block) => block > 0).map(logOf) };
  });
}
