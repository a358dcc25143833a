// Logs made and read by ethers, so that no expected value comes from the code under test.
import { readFileSync } from "node:fs";
import { getAddress, Interface, id } from "ethers";

const erc20 = new Interface(["event Transfer(address indexed, address indexed, uint256)"]);
const erc721 = new Interface(["event Transfer(address indexed, address indexed, uint256 indexed)"]);
const erc1155 = new Interface([
  "event TransferSingle(address indexed, address indexed, address indexed, uint256, uint256)",
  "event TransferBatch(address indexed, address indexed, address indexed, uint256[], uint256[])",
]);
const other = new Interface(["event Approval(address indexed, address indexed, uint256)"]);

export const encode = {
  erc20: (...args) => erc20.encodeEventLog("Transfer", args),
  erc721: (...args) => erc721.encodeEventLog("Transfer", args),
  single: (...args) => erc1155.encodeEventLog("TransferSingle", args),
  batch: (...args) => erc1155.encodeEventLog("TransferBatch", args),
  approval: (...args) => other.encodeEventLog("Approval", args),
};

export const addressOf = (name) => getAddress(id(String(name)).slice(0, 42));

export const quantity = (number) => `0x${number.toString(16)}`;

export const readJsonLines = (path) =>
  readFileSync(path, "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

/** The transfers that ethers reads in a well-formed JSON-RPC log. */
export function decodeWithEthers(log) {
  const event = (log.topics.length === 3 ? erc20 : erc721).parseLog(log) ?? erc1155.parseLog(log);
  if (event === null) return [];
  const number = (value) => (value == null ? null : Number(value));
  const base = {
    token: getAddress(log.address),
    amount: null,
    tokenId: null,
    operator: null,
    batchIndex: null,
    blockNumber: number(log.blockNumber),
    transactionHash: log.transactionHash ?? null,
    logIndex: number(log.logIndex),
    blockHash: log.blockHash ?? null,
    blockTimestamp: number(log.blockTimestamp),
    removed: log.removed ?? false,
  };
  if (event.name === "Transfer") {
    const [from, to, value] = event.args;
    return log.topics.length === 3
      ? [{ ...base, tokenStandard: "erc20", from, to, amount: value }]
      : [{ ...base, tokenStandard: "erc721", from, to, tokenId: value }];
  }
  const [operator, from, to, ids, amounts] = event.args;
  const multi = { ...base, tokenStandard: "erc1155", operator, from, to };
  if (event.name === "TransferSingle") return [{ ...multi, tokenId: ids, amount: amounts }];
  return [...ids].map((tokenId, i) => ({ ...multi, tokenId, amount: amounts[i], batchIndex: i }));
}

/** Whether a transfer meets a filter, read straight from the documented meaning of each key. */
export function meets(filter, transfer) {
  const among = (list, value) => list === undefined || [list].flat().includes(value);
  return (
    transfer.blockNumber >= (filter.fromBlock ?? 0) &&
    transfer.blockNumber <= (filter.toBlock ?? Number.POSITIVE_INFINITY) &&
    among(filter.address, transfer.token) &&
    among(filter.from, transfer.from) &&
    among(filter.to, transfer.to) &&
    (among(filter.account, transfer.from) || among(filter.account, transfer.to)) &&
    among(filter.standards, transfer.tokenStandard)
  );
}

/** What a call throws or rejects with. */
export async function failureOf(work) {
  try {
    await (typeof work === "function" ? work() : work);
  } catch (error) {
    return error;
  }
  throw new Error("It did not fail.");
}
