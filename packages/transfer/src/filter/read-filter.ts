import { ApiError } from "@x/descripex";
import { didYouMean, isRecord, quoteName } from "@x/descripex/toolkit";
import { type Hex, readAddress, readTime, type Time } from "@x/evm";
import { readBytes, readCount } from "../parse/read-values.js";
import { transferTopics } from "../topics.js";
import type { TokenStandard } from "../transfer.js";
import { type BlockTag, FILTER_FIELDS, invalidFilter } from "./filter.js";

/** The lower-case values of which one must match, or `null` for any value. */
export type Choice = ReadonlySet<Hex> | null;

/** One end of a range. */
export type Bound = number | BlockTag | Time;

/** The blocks that a filter names. */
export type Blocks = { readonly hash: Hex } | { readonly first: Bound; readonly last: Bound };

/** A filter that has been checked. */
export interface Filter {
  readonly blocks: Blocks;
  readonly address: Choice;
  readonly from: Choice;
  readonly to: Choice;
  readonly account: Choice;
  readonly standards: readonly TokenStandard[];
  readonly topics: readonly Choice[];
}

const TAGS: readonly BlockTag[] = ["earliest", "finalized", "safe", "latest"];
const STANDARDS: readonly TokenStandard[] = ["erc20", "erc721", "erc1155"];

/** Checks a caller's filter, or throws `invalid_filter`. */
export function readFilter(filter: unknown): Filter {
  if (!isRecord(filter) || filter instanceof Promise) {
    throw new ApiError("invalid_filter", "filter must be an object, such as { fromBlock: 0 }.");
  }
  const known = Object.keys(FILTER_FIELDS);
  const unknown = Object.keys(filter).find((key) => !known.includes(key));
  if (unknown !== undefined) {
    const meant = /^(token|contract)/i.test(unknown) ? "address" : unknown;
    const advice = didYouMean(meant, known) || ` The keys are ${known.join(", ")}.`;
    throw new ApiError("invalid_filter", `Unknown filter key ${quoteName(unknown)}.${advice}`);
  }
  return {
    blocks: readBlocks(filter),
    address: readAddresses(filter.address, "address"),
    from: readAddresses(filter.from, "from"),
    to: readAddresses(filter.to, "to"),
    account: readAddresses(filter.account, "account"),
    standards: readStandards(filter.standards),
    topics: readTopics(filter.topics),
  };
}

function readBlocks(filter: Readonly<Record<string, unknown>>): Blocks {
  const { blockHash, fromBlock, toBlock, since, until } = filter;
  if (blockHash !== undefined) {
    if (fromBlock !== undefined || toBlock !== undefined) {
      throw invalidFilter("blockHash", "names one block, so leave out fromBlock and toBlock.");
    }
    if (since !== undefined || until !== undefined) {
      throw invalidFilter("blockHash", "names one block, so leave out since and until.");
    }
    return { hash: readWord(blockHash, "blockHash") };
  }
  // "latest" would leave nothing before a time in the past.
  const start = fromBlock === undefined && until !== undefined ? 0 : fromBlock;
  const first = readBoundTime(filter, "since", "fromBlock") ?? readBlock(start, "fromBlock");
  const last = readBoundTime(filter, "until", "toBlock") ?? readBlock(toBlock, "toBlock");
  if (typeof first === "object" && typeof last === "object" && isReversed(first, last)) {
    throw invalidFilter(
      "since",
      "is after until. Give the earlier time as since.",
      "reversed_range",
    );
  }
  if (typeof first === "number" && typeof last === "number" && first > last) {
    throw reversedRange(first, last);
  }
  return { first, last };
}

function readBoundTime(
  filter: Readonly<Record<string, unknown>>,
  field: string,
  rival: string,
): Time | undefined {
  if (filter[field] === undefined) return undefined;
  if (filter[rival] !== undefined)
    throw invalidFilter(field, `stands in for ${rival}. Give only one.`);
  return readTime(filter[field], (problem) => invalidFilter(field, problem));
}

function isReversed(since: Time, until: Time): boolean {
  return until.isDate ? since.start >= until.end : since.start > until.end;
}

/** The error for a range that ends before it starts. */
export function reversedRange(first: number, last: number): ApiError<"invalid_filter"> {
  const problem = `(${first}) is after toBlock (${last}). Give the earlier block as fromBlock; both default to "latest".`;
  return invalidFilter("fromBlock", problem, "reversed_range");
}

function readBlock(value: unknown, field: string): number | BlockTag {
  if (value === undefined) return "latest";
  const block =
    TAGS.find((tag) => tag === value) ?? (value === "0x" ? undefined : readCount(value));
  if (block !== undefined) return block;
  const advice = value === "pending" ? " Pending logs have no block yet." : didYouMean(value, TAGS);
  throw invalidFilter(field, `must be a block number from 0 up, or ${TAGS.join(", ")}.${advice}`);
}

// `null` is refused too: a wallet that failed to load must not turn into everyone's transfers.
function readAddresses(value: unknown, field: string): Choice {
  if (value === undefined) return null;
  return readChoice(value, field, (item, path) => {
    return readAddress(item, (problem) => invalidFilter(path, problem)).toLowerCase() as Hex;
  });
}

function readChoice(
  value: unknown,
  field: string,
  read: (item: unknown, path: string) => Hex,
): Set<Hex> {
  if (!Array.isArray(value)) return new Set([read(value, field)]);
  if (value.length === 0) throw emptyList(field);
  return new Set(Array.from(value, (item, index) => read(item, `${field}[${index}]`)));
}

function readWord(value: unknown, path: string): Hex {
  const word = readBytes(value, 32);
  if (word === undefined) throw invalidFilter(path, "must be 0x and 64 hex digits.");
  return word;
}

function readStandards(value: unknown): readonly TokenStandard[] {
  if (value === undefined) return STANDARDS;
  const rule = `must be a list with some of ${STANDARDS.join(", ")}.`;
  if (!Array.isArray(value)) throw invalidFilter("standards", rule);
  if (value.length === 0) throw emptyList("standards");
  for (const item of value) {
    if (!STANDARDS.includes(item)) {
      throw invalidFilter("standards", rule + didYouMean(item, STANDARDS));
    }
  }
  return [...value];
}

/** Checks the contracts and topics of a query for logs of any event. */
export function readQuery(query: { readonly address?: unknown; readonly topics: unknown }): {
  address: Choice;
  topics: Choice[];
} {
  const topics = readPlaces(query.topics);
  while (topics.at(-1) === null) topics.pop();
  return { address: readAddresses(query.address, "address"), topics };
}

function readPlaces(value: unknown): Choice[] {
  if (!Array.isArray(value) || value.length > 4) {
    throw invalidFilter("topics", "must be a list of up to 4 places.");
  }
  return Array.from(value, (item, place) =>
    item === null ? null : readChoice(item, `topics[${place}]`, readWord),
  );
}

function readTopics(value: unknown): Choice[] {
  const topics = value === undefined ? [] : readPlaces(value);
  const [events] = topics;
  if (events && !transferTopics().some((topic) => events.has(topic))) {
    throw invalidFilter("topics[0]", "names no transfer event. Use null or transferTopics().");
  }
  return topics;
}

function emptyList(field: string): ApiError<"invalid_filter"> {
  return invalidFilter(
    field,
    "is an empty list, which could mean all or none. Give at least one value, or leave it out.",
  );
}
