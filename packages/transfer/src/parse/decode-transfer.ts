import { type Address, cachedChecksum, type Hex } from "@x/evm";
import { ADDRESS_PADDING, TRANSFER, TRANSFER_SINGLE } from "../topics.js";
import type { Erc1155Transfer, Transfer } from "../transfer.js";
import { findList, WORD, wordAt } from "./abi-words.js";
import type { Log } from "./log.js";
import { isPadded } from "./read-values.js";

/** How a log with a transfer's topic breaks its standard. Cheaper to make than an error. */
export class Flaw {
  constructor(
    readonly reason: "non_standard_layout" | "bad_data" | "bad_address" | "length_mismatch",
    readonly problem: string,
  ) {}
}

/** The transfer in a log, the transfers of a batch, or a flaw. */
export function decodeTransfer(log: Log): Transfer | Transfer[] | Flaw {
  const event = log.topics[0];
  if (event === TRANSFER) return decodeSharedEvent(log);
  if (log.topics.length !== 4) return wrongTopics(log, "ERC-1155 has 4");
  const operator = addressAt(log, 1);
  const from = addressAt(log, 2);
  const to = addressAt(log, 3);
  if (operator === null || from === null || to === null) return badAddress();
  return event === TRANSFER_SINGLE
    ? decodeSingle(log, operator, from, to)
    : decodeBatch(log, operator, from, to);
}

function decodeSharedEvent(log: Log): Transfer | Flaw {
  const { topics, data } = log;
  if (topics.length < 3) return wrongTopics(log, "ERC-20 has 3 and ERC-721 has 4");
  const id = topics[3];
  if (id === undefined && data.length !== 2 + WORD) return wrongSize(log, "ERC-20 has 32");
  if (id !== undefined && data.length !== 2) return wrongSize(log, "ERC-721 has none");
  const from = addressAt(log, 1);
  const to = addressAt(log, 2);
  if (from === null || to === null) return badAddress();
  return id === undefined
    ? transferOf(log, "erc20", from, to, BigInt(data), null, null, null)
    : transferOf(log, "erc721", from, to, null, BigInt(id), null, null);
}

function decodeSingle(log: Log, operator: Address, from: Address, to: Address): Transfer | Flaw {
  const { data } = log;
  if (data.length !== 2 + 2 * WORD) return wrongSize(log, "TransferSingle has 64");
  const amount = wordAt(data, 2 + WORD);
  return transferOf(log, "erc1155", from, to, amount, wordAt(data, 2), operator, null);
}

function decodeBatch(log: Log, operator: Address, from: Address, to: Address): Transfer[] | Flaw {
  const { data } = log;
  const ids = findList(data, 0);
  const amounts = findList(data, 1);
  if (ids === null || amounts === null) {
    return new Flaw("bad_data", "an array of its TransferBatch reaches beyond its data");
  }
  if (ids.length !== amounts.length) {
    const counts = `${ids.length} ids and ${amounts.length} values`;
    return new Flaw("length_mismatch", `its TransferBatch has ${counts}`);
  }
  return Array.from({ length: ids.length }, (_, i) => {
    const amount = wordAt(data, amounts.start + i * WORD);
    const id = wordAt(data, ids.start + i * WORD);
    return transferOf(log, "erc1155", from, to, amount, id, operator, i);
  });
}

// The one place that makes transfers, so that all have the same keys in the same order.
function transferOf(
  log: Log,
  tokenStandard: Transfer["tokenStandard"],
  from: Address,
  to: Address,
  amount: Transfer["amount"],
  tokenId: Transfer["tokenId"],
  operator: Transfer["operator"],
  batchIndex: Erc1155Transfer["batchIndex"],
): Transfer {
  return {
    tokenStandard,
    token: log.token,
    from,
    to,
    amount,
    tokenId,
    operator,
    batchIndex,
    blockNumber: log.blockNumber,
    transactionHash: log.transactionHash,
    logIndex: log.logIndex,
    blockHash: log.blockHash,
    blockTimestamp: log.blockTimestamp,
    removed: log.removed,
  } as Transfer;
}

function addressAt(log: Log, place: number): Address | null {
  const topic = log.topics[place] as Hex;
  return isPadded(topic) ? cachedChecksum(topic, ADDRESS_PADDING.length) : null;
}

function wrongTopics(log: Log, rule: string): Flaw {
  return new Flaw("non_standard_layout", `its number of topics is ${log.topics.length}; ${rule}`);
}

function wrongSize(log: Log, rule: string): Flaw {
  return new Flaw("bad_data", `it has ${log.data.length / 2 - 1} bytes of data; ${rule}`);
}

function badAddress(): Flaw {
  return new Flaw("bad_address", "a topic that should be an address is longer than 20 bytes");
}
