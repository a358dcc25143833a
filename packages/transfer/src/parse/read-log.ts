import { ApiError } from "@x/descripex";
import { isRecord } from "@x/descripex/toolkit";
import type { Hex } from "@x/evm";
import { TRANSFER, TRANSFER_BATCH, TRANSFER_SINGLE } from "../topics.js";
import type { Log, LogInput } from "./log.js";
import { readToken } from "./read-token.js";
import { isEmpty, readBytes, readCount, readFlag, readTime, remembering } from "./read-values.js";

const HASH = "must be 0x and 64 hex digits.";
const COUNT = "must be a whole number from 0 up, in decimal or 0x hex.";

const readBlockHash = /* @__PURE__ */ remembering((value) => readBytes(value, 32));
const readTransactionHash = /* @__PURE__ */ remembering((value) => readBytes(value, 32));
const readBlockTime = /* @__PURE__ */ remembering(readTime);

/**
 * Checks a log of any dialect, or throws `invalid_log`. `index` is its place in a list. Another
 * event gives `null` and is read no further, since no fault in it can cost a transfer.
 */
export function readLog(value: unknown, index?: number): Log | null {
  if (!isRecord(value)) throw notALog(value, index);
  const log: LogInput = value;
  const source = log.topics === undefined && isRecord(log.raw) ? log.raw : log;
  const topics = readTopics(log, source.topics, index);
  if (topics === null) return null;
  const contract = log.address ?? log.contract_address ?? log.contractAddress;
  const token = readToken(contract) ?? (isRecord(contract) ? readToken(contract.hash) : undefined);
  if (token === undefined) throw invalid("address", "must be 0x and 40 hex digits.", index);
  const data = isEmpty(source.data) ? "0x" : readBytes(source.data);
  if (data === undefined) throw invalid("data", "must be 0x and pairs of hex digits.", index);

  const blockNumber = optionalCount(log.blockNumber ?? log.block_number);
  if (blockNumber === undefined) throw invalid("blockNumber", COUNT, index);
  const transaction = log.transactionHash ?? log.transaction_hash ?? log.tx_hash;
  const transactionHash = isEmpty(transaction) ? null : readTransactionHash(transaction);
  if (transactionHash === undefined) throw invalid("transactionHash", HASH, index);
  const logIndex = optionalCount(readLogIndex(log));
  if (logIndex === undefined) throw invalid("logIndex", COUNT, index);
  const block = log.blockHash ?? log.block_hash;
  const blockHash = isEmpty(block) ? null : readBlockHash(block);
  if (blockHash === undefined) throw invalid("blockHash", HASH, index);
  const time = log.blockTimestamp ?? log.block_timestamp ?? log.timeStamp ?? log.block_time;
  const seconds = isEmpty(time) ? null : readBlockTime(time);
  if (seconds === undefined) {
    throw invalid("blockTimestamp", "must be seconds since 1970, or an ISO date and time.", index);
  }
  const removed = isEmpty(log.removed) ? false : readFlag(log.removed);
  if (removed === undefined) throw invalid("removed", "must be true or false.", index);

  // Some nodes write 0 for a time that they have not looked up. No block with logs is that old.
  const blockTimestamp = seconds || null;
  return {
    address: token.lower,
    token: token.checksummed,
    topics,
    data,
    blockNumber,
    transactionHash,
    logIndex,
    blockHash,
    blockTimestamp,
    removed,
  };
}

// A data frame's export has an `index` that only numbers its rows, so an empty log index stays so.
function readLogIndex(log: LogInput): unknown {
  if (log.logIndex !== undefined) return log.logIndex;
  return log.log_index !== undefined ? log.log_index : log.index;
}

function optionalCount(value: unknown): number | null | undefined {
  return isEmpty(value) ? null : readCount(value);
}

function readTopics(log: LogInput, given: unknown, index: number | undefined): Hex[] | null {
  const list = Array.isArray(given) ? given : listTopics(log, given, index);
  if (list.length > 4) throw invalid("topics", "has more than the 4 that a log can have.", index);
  let count = list.length;
  // Explorers and exports pad the list to four.
  while (count > 0 && isEmpty(list[count - 1])) count--;
  if (count === 0) return null;
  const event = list[0] === TRANSFER ? TRANSFER : readTopic(list, 0, index);
  if (event !== TRANSFER && event !== TRANSFER_SINGLE && event !== TRANSFER_BATCH) return null;
  const topics = new Array<Hex>(count);
  topics[0] = event;
  for (let place = 1; place < count; place++) topics[place] = readTopic(list, place, index);
  return topics;
}

function readTopic(list: readonly unknown[], place: number, index: number | undefined): Hex {
  const topic = readBytes(list[place], 32);
  if (topic !== undefined) return topic;
  throw invalid("topics", `has a topic at place ${place} that ${HASH}`, index);
}

function listTopics(log: LogInput, given: unknown, index: number | undefined): unknown[] {
  if (isEmpty(given)) {
    const columns = [log.topic0, log.topic1, log.topic2, log.topic3];
    if (given === undefined && columns.every((topic) => topic === undefined)) {
      throw notALog(log, index);
    }
    return columns;
  }
  if (typeof given !== "string") throw invalid("topics", "must be a list.", index);
  return splitTopics(given).map((topic) => (topic === "null" ? null : topic));
}

// One cell of an export: joined by commas or bars, or the text of a JSON, SQL or Python list.
function splitTopics(cell: string): string[] {
  if (/^[\w,]*$/.test(cell)) return cell.split(",", 5);
  const joined = cell.replace(/[[\]{}"']/g, "").trim();
  return joined.split(/\s+[,|]?\s*|[,|]\s*/, 5);
}

function notALog(value: unknown, index: number | undefined): ApiError<"invalid_log"> {
  if (Array.isArray(value)) return invalid(null, "is a list. Give lists to parseLogs.", index);
  if (!isRecord(value)) return invalid(null, "must be an object with address and topics.", index);
  const inner = ["logs", "log", "result"].find((key) => key in value);
  let advice = "A log has topics, or topic0.";
  if (inner !== undefined) advice = `Pass its "${inner}".`;
  else if (Object.keys(value).some((key) => /^(from(_?address)?|transfers)$/i.test(key))) {
    advice = "It is from a list of transfers or transactions. Export the event logs instead.";
  }
  return invalid("topics", `is missing, so this is no log. ${advice}`, index);
}

function invalid(
  field: string | null,
  problem: string,
  index: number | undefined,
): ApiError<"invalid_log"> {
  const path = `${index === undefined ? "log" : `logs[${index}]`}${field ? `.${field}` : ""}`;
  return new ApiError("invalid_log", `${path} ${problem}`, {
    details: { field: field ?? undefined, index },
  });
}
