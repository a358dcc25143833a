import { ApiError, api, toResult } from "@x/descripex";
import {
  askBlock,
  askHead,
  createTransport,
  isRpcFailure,
  onAbort,
  sleep,
  type Transport,
  type TransportOptions,
  transportFields,
} from "@x/evm";
import { nodeErrors } from "../declarations.js";
import { type Bytes, toHex } from "../input/call.js";
import { readCount } from "../input/integer.js";
import { invalid } from "../input/invalid.js";
import { readOptions } from "../input/known-keys.js";
import { keySpellings } from "../keys/exposure.js";
import { askReceipt } from "./ask-receipt.js";
import type { Receipt } from "./receipt.js";

/** What `waitForReceipt` takes. Here `timeout` bounds the whole wait. */
export interface WaitOptions extends TransportOptions {
  readonly confirmations?: number | undefined;
  readonly pollInterval?: number | undefined;
}

const fields = {
  confirmations: { description: "Blocks to wait for, counting the transaction's own", default: 1 },
  pollInterval: { description: "The most milliseconds between two looks", default: 1000 },
  ...transportFields,
  timeout: { description: "Milliseconds for the whole wait", default: 300_000 },
} as const;

// No message names the hash: it may be a key in the wrong position.
const STAGES = {
  no_answer: "the node has not answered",
  not_mined: "it is in no block yet",
  unconfirmed: "it is mined, but lacks confirmations",
  reorged: "a reorganisation removed its receipt",
} as const;

type Stage = keyof typeof STAGES;

// Fast chains mine within milliseconds, so the first looks come sooner than pollInterval.
const FIRST_PAUSE = 20;

export const waitForReceipt = /* @__PURE__ */ api(
  "Wait until a transaction is mined and confirmed, and get its receipt: success or revert, gas used and logs.",
  {
    params: {
      hash: {
        description: "The transaction's hash",
        kind: "exchange_data",
        source: "sendTransaction or broadcastTransaction",
      },
      options: { description: "The node, and how long to wait", fields },
    },
    returns: {
      type: "Receipt",
      description: 'The receipt. Check its status: it may be "reverted"',
    },
    errors: {
      ...nodeErrors,
      rpc_error: "The node could not be asked; the transaction may still be mined",
      timeout: "The wait ended, and reason says at what stage; the transaction may still be mined",
      aborted: "The signal aborted; the transaction may still be mined",
    },
    composesWith: ["sendTransaction", "broadcastTransaction", "bumpFees"],
    effect: "read",
  },
  async (hash: Bytes, options: WaitOptions): Promise<Receipt> => {
    const wanted = toHex(hash);
    if (wanted?.length !== 66) throw invalid("hash", "must be 0x and 64 hex digits, or 32 bytes.");
    const {
      confirmations = fields.confirmations.default,
      pollInterval = fields.pollInterval.default,
    } = readOptions(options, Object.keys(fields));
    const depth = readCount(confirmations, "confirmations", 1);
    const longestPause = readCount(pollInterval, "pollInterval", 1);
    // This checks the caller's own timeout and signal, which the transport below does not see.
    const { signal } = createTransport(options);
    const { timeout = fields.timeout.default } = options;

    const end = new AbortController();
    const timer = setTimeout(() => end.abort(), timeout);
    const release = onAbort(signal, () => end.abort());
    const transport = createTransport(
      { ...options, timeout: undefined, signal: end.signal },
      keySpellings([wanted]),
    );
    let stage: Stage = "no_answer";
    try {
      for (let pause = FIRST_PAUSE; ; pause *= 2) {
        const receipt = await askReceipt(transport, wanted);
        if (receipt === null)
          stage = stage === "no_answer" || stage === "not_mined" ? "not_mined" : "reorged";
        else {
          const standing = await standingOf(transport, receipt, depth);
          if (standing === "confirmed") return receipt;
          stage = standing;
        }
        await sleep(Math.min(pause, longestPause, timeout), end.signal);
      }
    } catch (error) {
      if (!isRpcFailure(error) || error.code !== "aborted" || signal?.aborted) throw error;
      throw new ApiError(
        "timeout",
        `The transaction is not confirmed after ${timeout} ms: ${STAGES[stage]}. It may still be, so wait again or replace it with bumpFees; do not send it anew.`,
        { reason: stage },
      );
    } finally {
      clearTimeout(timer);
      release();
    }
  },
);

export const tryWaitForReceipt = /* @__PURE__ */ toResult(waitForReceipt);

// A node can go on serving the receipt of a block that is no longer in its chain.
async function standingOf(
  transport: Transport,
  { blockNumber, blockHash }: Receipt,
  depth: number,
): Promise<"confirmed" | "unconfirmed" | "reorged"> {
  const head = depth === 1 ? blockNumber : await askHead(transport);
  if (head - blockNumber + 1 < depth) return "unconfirmed";
  const block = await askBlock(transport, blockNumber);
  if (block === null) return "unconfirmed";
  return block.hash === blockHash ? "confirmed" : "reorged";
}
