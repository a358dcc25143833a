import { type Command, InvalidArgumentError, Option } from "commander";
import { examples } from "../examples.js";
import { type FormatFlags, formatOption } from "../options/format.js";
import { addNodeOptions, type NodeFlags } from "../options/node.js";
import { commaList, wholeNumber } from "../options/values.js";

const TAGS = ["earliest", "latest", "safe", "finalized"] as const;

/** A block's number, or a tag for one. */
export type BlockName = number | (typeof TAGS)[number];

/** The options of `onchain fetch`. */
export interface FetchFlags extends FormatFlags, NodeFlags {
  readonly fromBlock: BlockName;
  readonly toBlock: BlockName;
  readonly blockHash?: string;
  readonly token?: readonly string[];
  readonly account?: readonly string[];
  readonly from?: readonly string[];
  readonly to?: readonly string[];
  readonly standard?: readonly string[];
  readonly tokenInfo?: true;
  readonly strict?: true;
  readonly concurrency?: number;
  readonly out?: string;
  readonly resume?: true;
  readonly overwrite?: true;
}

/** Add `onchain fetch`. */
export function addFetch(program: Command): void {
  const command = program
    .command("fetch")
    .summary("get token transfers from a node")
    .description("Get token transfers from a node, in chain order. It splits a range of any size.")
    .optionsGroup("Filter (repeat an option, or use commas, for several):")
    .option("--from-block <block>", `a number, or ${TAGS.join(", ")}`, blockName, "latest")
    .option("--to-block <block>", "the last block, likewise", blockName, "latest")
    .addOption(new Option("--block-hash <hash>", "one block").conflicts(["fromBlock", "toBlock"]))
    .option("--token <address>", "only this token", commaList)
    .option("--account <address>", "only from or to this account", commaList)
    .option("--from <address>", "only from this account", commaList)
    .option("--to <address>", "only to this account", commaList)
    .option("--standard <name>", "only erc20, erc721 or erc1155", commaList)
    .optionsGroup("Options:")
    .option("--token-info", "add symbol, decimals and a readable amount")
    .option("--strict", "fail on an undecodable transfer, rather than count it")
    .option("--concurrency <count>", "how many requests to run at once", wholeNumber(1))
    .addOption(formatOption("by --out's extension; else table on a terminal, jsonl in a pipe"))
    .option("--out <file>", "write to a file, with a checkpoint beside it")
    .option("--resume", "go on with --out from its checkpoint")
    .addOption(
      new Option("--overwrite", "start --out afresh, though it exists").conflicts("resume"),
    )
    .addHelpText(
      "after",
      examples(
        "onchain fetch --from-block 0 --account 0xf39Fd6e51aad88F6F4ce6aB8827279cffFb92266 --token-info",
        "onchain fetch --from-block 0 --to-block finalized --out transfers.csv --resume",
      ),
    )
    .action(async (flags: FetchFlags) => {
      const { runFetch } = await import("../fetch/run-fetch.js");
      await runFetch(flags);
    });
  addNodeOptions(command);
}

function blockName(text: string): BlockName {
  const tag = TAGS.find((each) => each === text);
  if (tag !== undefined) return tag;
  if (/^\d/.test(text)) return wholeNumber(0)(text);
  throw new InvalidArgumentError(`Give a block number, or ${TAGS.join(", ")}.`);
}
