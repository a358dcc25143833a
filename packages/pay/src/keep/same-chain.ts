import { ApiError } from "@x/descripex";
import { askBlock, backoff, isRpcFailure, lacksHistory, sleep } from "@x/evm";
import { takeView, type View } from "../chain/view.js";
import type { Entry } from "../entry.js";
import type { Books } from "../session.js";

// A local fork, or a test chain that was started afresh, has the id of another chain. What gives it
// away is `final`, the journal's newest finalized payment, which no reorganisation can have undone.

const FURTHER_LOOKS = 3;

/** Refuses a chain that has another block in place of that payment's. */
export async function checkSameChain({ node }: Books, final: Entry | undefined): Promise<void> {
  if (!final?.outcome) return;
  const { blockNumber, blockHash } = final.outcome;
  const block = await askBlock(node, blockNumber).catch((error: unknown) => {
    if (isRpcFailure(error) && lacksHistory(error)) return null;
    throw error;
  });
  if (block === null || block.hash === blockHash) return;
  throw new ApiError(
    "not_allowed",
    `The node's block ${blockNumber} is not the one in which a payment of this journal was finalized, so it is on another chain with the same id. A fork or a new test chain needs a journal of its own.`,
    { reason: "chain" },
  );
}

/** A look at the chain in which that payment's nonce is used. */
export async function viewBeyond(books: Books, final: Entry | undefined): Promise<View> {
  const { retries, signal } = books.node;
  for (let looks = 1; ; looks++) {
    const view = await takeView(books);
    if (final === undefined || view.mined > final.nonce) return view;
    if (looks > Math.min(retries, FURTHER_LOOKS)) {
      throw new ApiError(
        "rpc_error",
        `The node does not show a payment that was finalized in block ${final.outcome?.blockNumber}. It is behind, or this is a new test chain that needs a journal of its own.`,
        { reason: "node_behind" },
      );
    }
    await sleep(backoff(looks), signal);
  }
}
