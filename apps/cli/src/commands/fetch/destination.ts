import { ApiError } from "@x/onchain/descripex";
import { clearProgress } from "../../terminal/progress.js";
import { outputWidth, print } from "../../write/output.js";
import type { TransferRow } from "../../write/transfer-row.js";
import { transferWriter } from "../../write/transfers.js";
import type { Job } from "./request.js";

/** A block up to which a destination is complete. With `--follow` it has the watch's cursor. */
export interface Mark {
  /** With `--follow`, the first of the blocks that were read together. */
  readonly fromBlock?: number | undefined;
  readonly toBlock: number;
  readonly cursor?: string | undefined;
}

/** Where fetched transfers go. */
export interface Destination {
  /** How many transfers it holds that have not been undone. */
  count(): number;
  /** Take the transfers of all blocks up to the mark. */
  add(transfers: readonly TransferRow[], mark: Mark): Promise<void>;
  /** Take back all above the mark. */
  undo(mark: Mark): Promise<void>;
  /** Complete the output. */
  finish(): Promise<void>;
  /** Called last, after a failure too. */
  close?(): Promise<void>;
}

/** How many blocks standard output can take back. */
export const DEEPEST_UNDO = 256;
// Of blocks that it read as a range the watch knows every 16th, so it may go back past the fork.
const OVERSHOOT = 15;

/** Standard output. It takes a transfer back by printing it again as removed. */
export function standardOutput({ request: { format, tokenInfo }, follow }: Job): Destination {
  const writer = transferWriter({ format, tokenInfo, width: outputWidth() });
  let recent: TransferRow[] = [];
  let highest = -1;
  let endOfRanges = -Infinity;
  let count = 0;

  function write(text: string): Promise<void> {
    if (text !== "") clearProgress();
    return print(text);
  }

  const above = (block: number) => (row: TransferRow) => (row.blockNumber as number) > block;

  return {
    count: () => count,
    add(transfers, { toBlock, fromBlock = toBlock }) {
      count += transfers.length;
      highest = Math.max(highest, toBlock);
      if (fromBlock < toBlock) endOfRanges = toBlock;
      const oldest = highest - DEEPEST_UNDO - OVERSHOOT;
      if (follow) recent = recent.concat(transfers).filter(above(oldest));
      return write(writer.rows(transfers));
    },
    async undo({ toBlock }) {
      const limit = highest - DEEPEST_UNDO;
      if (toBlock < (limit <= endOfRanges ? limit - OVERSHOOT : limit)) {
        throw new ApiError(
          "rpc_error",
          `A reorganisation goes back more than ${DEEPEST_UNDO} blocks, too far to print what it undid. Discard all above block ${toBlock}, and run again with --from-block ${toBlock + 1}. With --out, any depth is undone.`,
          { reason: "reorganised" },
        );
      }
      const undone = recent.filter(above(toBlock)).reverse();
      recent.length -= undone.length;
      count -= undone.length;
      await write(writer.rows(undone.map((row) => ({ ...row, removed: true }))));
    },
    finish: () => write(writer.end()),
  };
}
