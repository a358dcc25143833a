import { extname } from "node:path";
import { type Address, type Hex, isHex } from "@x/evm";
import type { TokenStandard } from "@x/onchain/transfer";
import type { BlockName, FetchFlags } from "../commands/fetch.js";
import { usageError } from "../failure.js";
import { typedAddress } from "../options/address.js";
import { chooseFormat, type Format } from "../options/format.js";

const STANDARDS: readonly TokenStandard[] = ["erc20", "erc721", "erc1155"];
const EXTENSIONS: Readonly<Record<string, Format>> = { ".csv": "csv", ".json": "json" };

/** All that decides a fetch's output, in one spelling. A checkpoint stores it as it is. */
export interface Request {
  readonly fromBlock: BlockName;
  readonly toBlock: BlockName;
  readonly blockHash: Hex | null;
  readonly token: readonly Address[] | null;
  readonly account: readonly Address[] | null;
  readonly from: readonly Address[] | null;
  readonly to: readonly Address[] | null;
  readonly standard: readonly TokenStandard[] | null;
  readonly tokenInfo: boolean;
  readonly format: Format;
}

/** Check the options that make the request. */
export function readRequest(flags: FetchFlags): Request {
  const { fromBlock, toBlock, out } = flags;
  if (out === undefined && (flags.resume || flags.overwrite)) {
    throw usageError(`${flags.resume ? "--resume" : "--overwrite"} needs --out.`);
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
    token: addresses("token"),
    account: addresses("account"),
    from: addresses("from"),
    to: addresses("to"),
    standard: asSet(flags.standard?.map(readStandard)),
    tokenInfo: flags.tokenInfo === true,
    format:
      out === undefined
        ? chooseFormat(flags)
        : (flags.format ?? EXTENSIONS[extname(out).toLowerCase()] ?? "jsonl"),
  };
}

function readStandard(text: string): TokenStandard {
  const standard = STANDARDS.find((each) => each === text.toLowerCase().replace("-", ""));
  if (standard === undefined) throw usageError(`--standard takes ${STANDARDS.join(", ")}.`);
  return standard;
}

function asSet<Item extends string>(items: readonly Item[] | undefined): Item[] | null {
  return items === undefined ? null : [...new Set(items)].sort();
}
