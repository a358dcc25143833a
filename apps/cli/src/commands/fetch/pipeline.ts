import { createTransport } from "@x/evm";
import type { ApiError } from "@x/onchain/descripex";
import type { FetchOptions, Transfer } from "@x/onchain/transfer";
import { tell } from "../../terminal/tell.js";
import { skipNotice } from "../../write/notices.js";
import type { TransferRow } from "../../write/transfer-row.js";
import type { Job } from "./request.js";

/** What a range and `--follow` share, between the library and the destination. */
export interface Pipeline {
  readonly options: Omit<FetchOptions, "onProgress">;
  toRows(transfers: readonly Transfer[]): Promise<readonly TransferRow[]>;
  /** Says how many undecodable transfers there were, if any. */
  tellSkips(): void;
}

/** The pipeline for a job. */
export async function openPipeline(job: Job, signal: AbortSignal | undefined): Promise<Pipeline> {
  const { request, strict, concurrency, crossCheck } = job;
  const transport = { ...job.node, signal };
  let skipped = 0;
  let firstSkip: string | undefined;

  function onSkip({ message }: ApiError): void {
    skipped++;
    firstSkip ??= message;
  }

  return {
    options: { ...transport, strict, concurrency, crossCheck, ether: request.ether, onSkip },
    toRows: request.tokenInfo
      ? (await import("./token-info.js")).tokenInfoAdder(createTransport(transport))
      : async (transfers) => transfers,
    tellSkips() {
      if (skipped > 0) tell(skipNotice(skipped, firstSkip));
    },
  };
}
