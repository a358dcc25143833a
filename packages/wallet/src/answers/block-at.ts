import { ApiError, api, toResult } from "@x/descripex";
import { checkOptions } from "@x/descripex/toolkit";
import {
  blockAtTime,
  createTransport,
  readTime,
  type TransportOptions,
  transportFields,
} from "@x/evm";
import { nodeErrors } from "@x/token/toolkit";

const ERRORS = /* @__PURE__ */ Object.assign(
  { invalid_time: "The time is malformed, or before the chain's first block" } as const,
  nodeErrors,
);

export const blockAt = /* @__PURE__ */ api(
  "Find the block number at a date or time: the last block at or before a timestamp.",
  {
    params: {
      time: {
        description: "An ISO instant, UTC unless zoned, or a date, which means its midnight",
      },
      options: { description: "Which node to ask", fields: transportFields },
    },
    returns: { type: "number", description: "The block's number; the latest for a time to come" },
    errors: ERRORS,
    effect: "read",
  },
  async (time: string | Date, options: TransportOptions): Promise<number> => {
    const { start } = readTime(
      time,
      (problem) => new ApiError("invalid_time", `time ${problem}`, { reason: "malformed" }),
    );
    const block = await blockAtTime(createTransport(checkOptions(options, transportFields)), start);
    if (block !== null) return block.number;
    throw new ApiError(
      "invalid_time",
      "time is before the chain's first block. Check it, and the node's chain.",
      { reason: "before_genesis" },
    );
  },
);

export const tryBlockAt = /* @__PURE__ */ toResult(blockAt);
