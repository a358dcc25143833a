import { type Address, createTransport, requireBlock } from "@x/evm";
import type { Statement } from "@x/onchain/wallet";
import type { NodeOptions } from "../../options/node.js";
import type { PeriodFlags } from "../../options/question.js";

/** Whose statement it is, and for when. */
export interface Heading extends Pick<Statement, "fromBlock" | "toBlock"> {
  readonly account: Address;
  /** The dates that were asked for, or else the times of the first and the last block. */
  readonly start: string | null;
  readonly end: string | null;
}

/** A statement's heading. A period that has not ended is shown to end with the last block read. */
export async function headingOf(
  node: NodeOptions,
  { account, fromBlock, toBlock }: Statement,
  { since, until }: PeriodFlags,
): Promise<Heading> {
  const transport = createTransport(node);
  const timeOf = async (block: number): Promise<string | null> => {
    const { timestamp } = await requireBlock(transport, Math.max(block, 0));
    // Ethereum's first block says 0, which is no date.
    return timestamp ? new Date(timestamp * 1000).toISOString().replace(".000Z", "Z") : null;
  };
  const head = await requireBlock(transport, "latest");
  const isOver = until !== undefined && toBlock < head.number;
  return {
    account,
    fromBlock,
    toBlock,
    start: since ?? (await timeOf(Math.min(fromBlock, head.number))),
    end: isOver ? until : await timeOf(toBlock),
  };
}
