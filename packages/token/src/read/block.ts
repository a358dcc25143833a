import type { ApiError } from "@x/descripex";
import { invalidOption } from "@x/descripex/toolkit";
import {
  askHead,
  type BlockTag,
  blockAtTime,
  findBlock,
  looksLikeTime,
  readTime,
  requireState,
  type Transport,
} from "@x/evm";

/** A block's number, a tag such as `"finalized"`, or a time. */
export type BlockInput = number | bigint | string | Date;

const TAGS: readonly unknown[] = ["earliest", "safe", "finalized"] satisfies BlockTag[];

/** The number of the block that the option `block` means, so that many reads see one state. */
export async function pinBlock(transport: Transport, block: unknown = "latest"): Promise<number> {
  if (block === "latest") return askHead(transport);
  if (looksLikeTime(block)) {
    const found = await blockAtTime(transport, readTime(block, invalid).start);
    if (found === null) throw invalid("is a time before the chain's first block.");
    return found.number;
  }
  const id = TAGS.includes(block) ? (block as BlockTag) : readNumber(block);
  const found = await findBlock(transport, id);
  if (found === null) throw invalid(`is ${id}, and the node has no such block.`);
  return found.number;
}

/** {@link pinBlock}, and the transport on which that block's state can be believed. */
export async function pinState(
  transport: Transport,
  block: unknown = "latest",
): Promise<{ block: number; node: Transport }> {
  if (block === "latest") return { block: await askHead(transport), node: transport };
  // Asked afterwards, a new head would make a past block of one that was the latest.
  const [head, number] = await Promise.all([askHead(transport), pinBlock(transport, block)]);
  return { block: number, node: await requireState(transport, number, head) };
}

function readNumber(block: unknown): number {
  const isNumeric =
    typeof block === "number" ||
    typeof block === "bigint" ||
    (typeof block === "string" && /^(\d+|0x[\da-f]+)$/i.test(block));
  const number = isNumeric ? Number(block) : -1;
  if (Number.isSafeInteger(number) && number >= 0) return number;
  throw invalid(
    'must be a block\'s number, "latest", "safe", "finalized", "earliest" or an ISO time.',
  );
}

function invalid(problem: string): ApiError<"invalid_option"> {
  return invalidOption("block", problem);
}
