import { extname } from "node:path";
import { type Address, type Hex, isHex, readTime } from "@x/evm";
import type { TokenStandard, TransferFilter } from "@x/onchain/transfer";
import { usageError } from "../../failure.js";
import { typedAddress } from "../../options/address.js";
import type { BlockName } from "../../options/block.js";
import { chooseFormat, type Format } from "../../options/format.js";
import { type NodeOptions, requireNode } from "../../options/node.js";
import type { FetchFlags } from "./flags.js";

const STANDARDS: readonly TokenStandard[] = ["erc20", "erc721", "erc1155"];
const EXTENSIONS: Readonly<Record<string, Format>> = { ".csv": "csv", ".json": "json" };

/** All that decides a fetch's output, in one spelling. A checkpoint stores it as it is. */
export interface Request {
  readonly fromBlock: BlockName;
  readonly toBlock: BlockName;
  readonly blockHash: Hex | null;
  readonly since: string | null;
  readonly until: string | null;
  readonly token: readonly Address[] | null;
  readonly account: readonly Address[] | null;
  readonly from: readonly Address[] | null;
  readonly to: readonly Address[] | null;
  readonly standard: readonly TokenStandard[] | null;
  readonly ether: boolean;
  readonly tokenInfo: boolean;
  readonly format: Format;
}

/** The file after `--out`, and what to do if it exists. */
export interface OutFile {
  readonly path: string;
  readonly ifExists: "refuse" | "resume" | "overwrite";
}

/** All that the flags say: what to fetch, from where, and to where. */
export interface Job {
  readonly request: Request;
  readonly node: NodeOptions;
  readonly out: OutFile | undefined;
  readonly strict: boolean;
  readonly concurrency: number | undefined;
  readonly crossCheck: boolean;
  readonly confirmations: number;
  readonly follow: boolean;
  /** In milliseconds. */
  readonly pollInterval: number | undefined;
}

/** Check the flags. Nothing else reads them. */
export function readJob(flags: FetchFlags): Job {
  const { out: path, resume, overwrite, strict = false, concurrency } = flags;
  const ifExists = resume ? "resume" : overwrite ? "overwrite" : "refuse";
  if (path === undefined && ifExists !== "refuse") throw usageError(`--${ifExists} needs --out.`);
  const out = path === undefined ? undefined : ({ path, ifExists } as const);
  const { crossCheck = false, confirmations = 1, follow = false, pollInterval } = flags;
  if (pollInterval !== undefined && !follow) throw usageError("--poll-interval needs --follow.");
  const request = readRequest(flags);
  const node = requireNode(flags);
  if (crossCheck && new Set([node.rpcUrl].flat()).size < 2) {
    throw usageError("--cross-check needs two nodes. Repeat --rpc-url.");
  }
  return {
    request,
    node,
    out,
    strict,
    concurrency,
    crossCheck,
    confirmations,
    follow,
    pollInterval,
  };
}

/** The keys of the library's filter that select transfers within a block. */
export function selectionOf({ token, account, from, to, standard }: Request): TransferFilter {
  return {
    ...(token && { address: token }),
    ...(account && { account }),
    ...(from && { from }),
    ...(to && { to }),
    ...(standard && { standards: standard }),
  };
}

function readRequest(flags: FetchFlags): Request {
  const { fromBlock, toBlock, out } = flags;
  if (typeof fromBlock === "number" && typeof toBlock === "number" && fromBlock > toBlock) {
    throw usageError(`--from-block is ${fromBlock}, which is after --to-block, ${toBlock}.`);
  }
  const blockHash = flags.blockHash?.toLowerCase() ?? null;
  if (blockHash !== null && !isHex(blockHash, 32)) {
    throw usageError("--block-hash must be 0x and 64 hex digits.");
  }
  const addresses = (name: "token" | "account" | "from" | "to"): Address[] | null =>
    asSet(flags[name]?.map((text) => typedAddress(text, `--${name}`)));
  return {
    fromBlock,
    toBlock,
    blockHash,
    ...readPeriod(flags),
    token: addresses("token"),
    account: addresses("account"),
    from: addresses("from"),
    to: addresses("to"),
    standard: asSet(flags.standard?.map(readStandard)),
    ether: flags.ether === true,
    tokenInfo: flags.tokenInfo === true,
    format:
      out === undefined
        ? chooseFormat(flags)
        : (flags.format ?? EXTENSIONS[extname(out).toLowerCase()] ?? "jsonl"),
  };
}

function readPeriod({ since, until }: FetchFlags): Pick<Request, "since" | "until"> {
  const read = (text: string | undefined, flag: string) =>
    text === undefined ? undefined : readTime(text, (problem) => usageError(`${flag} ${problem}`));
  const [first, last] = [read(since, "--since"), read(until, "--until")];
  if (first && last && (last.isDate ? first.start >= last.end : first.start > last.end)) {
    throw usageError(`--since is ${since}, which is after --until, ${until}.`);
  }
  return { since: since ?? null, until: until ?? null };
}

function readStandard(text: string): TokenStandard {
  const standard = STANDARDS.find((each) => each === text.toLowerCase().replace("-", ""));
  if (standard === undefined) throw usageError(`--standard takes ${STANDARDS.join(", ")}.`);
  return standard;
}

function asSet<Item extends string>(items: readonly Item[] | undefined): Item[] | null {
  return items === undefined ? null : [...new Set(items)].sort();
}
