import { type Command, Option } from "commander";
import { examples } from "../../examples.js";
import { type BlockName, blockName, TAGS } from "../../options/block.js";
import { type FormatFlags, formatOption } from "../../options/format.js";
import { addNodeOptions, type NodeFlags } from "../../options/node.js";
import { commaList, seconds, wholeNumber } from "../../options/values.js";

const ENDS = ["toBlock", "until", "blockHash"];

/** The options of `onchain fetch`. */
export interface FetchFlags extends FormatFlags, NodeFlags {
  readonly fromBlock: BlockName;
  readonly toBlock: BlockName;
  readonly blockHash?: string;
  readonly since?: string;
  readonly until?: string;
  readonly token?: readonly string[];
  readonly account?: readonly string[];
  readonly from?: readonly string[];
  readonly to?: readonly string[];
  readonly standard?: readonly string[];
  readonly ether?: true;
  readonly follow?: true;
  readonly confirmations?: number;
  readonly pollInterval?: number;
  readonly crossCheck?: true;
  readonly tokenInfo?: true;
  readonly strict?: true;
  readonly concurrency?: number;
  readonly out?: string;
  readonly resume?: true;
  readonly overwrite?: true;
}

/** Add `onchain fetch`. */
export function addFetch(program: Command): Command {
  const command = program
    .command("fetch")
    .summary("get token transfers from a node")
    .description("Get token transfers from a node, in chain order. It splits a range of any size.")
    .optionsGroup("Filter (repeat an option, or use commas, for several):")
    .option("--from-block <block>", `a number, or ${TAGS.join(", ")}`, blockName, "latest")
    .option("--to-block <block>", "the last block, likewise", blockName, "latest")
    .addOption(new Option("--block-hash <hash>", "one block").conflicts(["fromBlock", "toBlock"]))
    .addOption(
      new Option(
        "--since <time>",
        "from this ISO date or instant on; UTC unless it has a zone",
      ).conflicts(["fromBlock", "blockHash"]),
    )
    .addOption(
      new Option("--until <time>", "up to this instant, or to the end of this date").conflicts([
        "toBlock",
        "blockHash",
      ]),
    )
    .option("--token <address>", "only this token", commaList)
    .option("--account <address>", "only from or to this account", commaList)
    .option("--from <address>", "only from this account", commaList)
    .option("--to <address>", "only to this account", commaList)
    .option("--standard <name>", "only erc20, erc721 or erc1155", commaList)
    .option("--ether", "also the logs that payments of ether emit (EIP-7708)")
    .optionsGroup("Following:")
    .addOption(
      new Option(
        "--follow",
        "go on with each new block, through reorganisations, until stopped",
      ).conflicts(ENDS),
    )
    .addOption(
      new Option("--confirmations <count>", "only blocks that are this deep; 1 is the head")
        .argParser(wholeNumber(1))
        .conflicts(ENDS),
    )
    .option(
      "--poll-interval <seconds>",
      "how often --follow looks for a block (default: 1)",
      seconds,
    )
    .optionsGroup("Options:")
    .option("--cross-check", "ask two --rpc-url nodes for everything, and fail if they disagree")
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
        "onchain fetch --since 2024-03-01 --until 2024-03-31 --format csv",
        "onchain fetch --follow --confirmations 12 --to 0xf39Fd6e51aad88F6F4ce6aB8827279cffFb92266",
      ),
    );
  return addNodeOptions(command);
}
