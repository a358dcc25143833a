import { askChainId, createTransport } from "@x/evm";
import { ApiError, isApiError } from "@x/onchain/descripex";
import { type NameBook, readNames } from "@x/onchain/token/toolkit";
import type { WalletProgress } from "@x/onchain/wallet";
import { flagOf, usageError } from "../failure.js";
import { loadNames, type NameOptions } from "../names/load-names.js";
import { chooseFormat, type Format } from "../options/format.js";
import { type NodeOptions, requireNode } from "../options/node.js";
import type { QuestionFlags } from "../options/question.js";
import { clearProgress, showProgress } from "../terminal/progress.js";
import { tell } from "../terminal/tell.js";
import { counted } from "../write/notices.js";
import { outputWidth, print } from "../write/output.js";
import { formatValue } from "../write/value.js";
import { type Page, wrapped } from "./columns.js";

/** What every question starts from. */
export interface Asker extends Page {
  /** To spread into a library's options. */
  readonly options: NodeOptions & NameOptions;
  readonly names: NameBook;
  readonly format: Format;
}

/** One answer, in each format. */
interface Answer {
  /** What `json` prints, which is what the library gave. */
  readonly whole: unknown;
  /** What `jsonl` prints, one on each line. */
  readonly rows: readonly unknown[];
  readonly notes: readonly string[];
  table(): string;
  csv(): string;
}

const WIDTH_OF_A_FILE = 100;

/** Read the flags that all questions share. */
export async function openAsker(flags: QuestionFlags): Promise<Asker> {
  const node = requireNode(flags);
  const named = await loadNames(flags, node);
  const format = chooseFormat(flags);
  const chainId = await ask(askChainId(createTransport(node)));
  return {
    options: { ...node, ...named },
    names: readNames(named.names, named.coin, chainId),
    format,
    width: Number.isFinite(outputWidth()) ? outputWidth() : WIDTH_OF_A_FILE,
    isFull: flags.full ?? false,
  };
}

/** Wait for a library's answer, and have its errors speak of flags. */
export async function ask<Value>(answer: Promise<Value>): Promise<Value> {
  try {
    return await answer;
  } catch (error) {
    if (!isApiError(error)) throw error;
    const message = inFlags(error.message);
    if (["invalid_filter", "invalid_address"].includes(error.code)) throw usageError(message);
    throw new ApiError(error.code, message, { reason: error.reason, details: error.details });
  } finally {
    clearProgress();
  }
}

/** Show how far a search has got. */
export function onProgress({ blocksDone, blockCount, movementCount }: WalletProgress): void {
  if (blockCount === 0) return;
  const note = `of ${counted(blockCount, "block")}, ${counted(movementCount, "movement")} found`;
  showProgress(blocksDone, blockCount, note);
}

/** Print an answer. Its notes go to standard error in every format, so that a pipe cannot hide them. */
export async function printAnswer({ format, width }: Asker, answer: Answer): Promise<void> {
  if (format === "table" || format === "csv") await print(answer[format]());
  else await print(formatValue(format === "json" ? answer.whole : answer.rows, format, width));
  for (const note of answer.notes) {
    const text = inFlags(note);
    tell(format === "table" ? wrapped("note: ", text, width).trimEnd() : `note: ${text}`);
  }
}

function inFlags(message: string): string {
  return message
    .replace(/\b(?:filter|period)\.(\w+)|\b((?:from|to|max)Blocks?)\b/g, (_, key, option) =>
      flagOf(key ?? option),
    )
    .replace('add it to "names"', "add it to a file for --names")
    .replace("Give account, from or to", "Give --account, --from or --to")
    .replace('from "names"', "from --names");
}
