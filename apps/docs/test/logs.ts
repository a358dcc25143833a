import { Interface } from "ethers/abi";
import { getAddress } from "ethers/address";
import { id } from "ethers/hash";

const coin = new Interface(["event Transfer(address indexed, address indexed, uint256)"]);
const deed = new Interface(["event Transfer(address indexed, address indexed, uint256 indexed)"]);
const items = new Interface([
  "event TransferBatch(address indexed, address indexed, address indexed, uint256[], uint256[])",
]);

/** A checksummed address that is the same for the same name. */
export const addressOf = (name) => getAddress(id(`${name}`).slice(0, 42));

export const [ANN, BEN, CAT] = ["ann", "ben", "cat"].map(addressOf);
const TOKEN = addressOf("token");

/** Logs as ethers encodes them. */
export const coinLog = (from, to, amount, rest = {}) => ({
  address: TOKEN,
  ...coin.encodeEventLog("Transfer", [from, to, amount]),
  ...rest,
});
export const deedLog = (from, to, tokenId) => ({
  address: TOKEN,
  ...deed.encodeEventLog("Transfer", [from, to, tokenId]),
});
export const batchLog = (from, to, ids, amounts, rest = {}) => ({
  address: TOKEN,
  ...items.encodeEventLog("TransferBatch", [from, from, to, ids, amounts]),
  ...rest,
});

/** A log's place in a chain. */
export const at = (logIndex) => ({ transactionHash: id("transaction"), logIndex });
