import { clearProgress } from "../terminal/progress.js";
import { outputWidth, print } from "../write/output.js";
import type { TransferRow } from "../write/transfer-row.js";
import { transferWriter } from "../write/transfers.js";
import type { Range } from "./chain.js";
import type { Request } from "./request.js";

/** Where fetched transfers go, and which blocks are still to come. */
export interface Destination extends Range {
  readonly nextBlock: number;
  count(): number;
  /** Take the transfers of all blocks up to `toBlock`. */
  add(transfers: readonly TransferRow[], toBlock: number): Promise<void>;
  /** Complete the output. */
  finish(): Promise<void>;
  /** Called last, after a failure too. */
  close?(): Promise<void>;
}

/** Standard output. */
export function standardOutput({ format, tokenInfo }: Request, range: Range): Destination {
  const writer = transferWriter({ format, tokenInfo, width: outputWidth() });
  const write = (text: string): Promise<void> => {
    if (text !== "") clearProgress();
    return print(text);
  };
  return {
    ...range,
    nextBlock: range.firstBlock,
    count: writer.count,
    add: (transfers) => write(writer.rows(transfers)),
    finish: () => write(writer.end()),
  };
}
