import { ApiError } from "@x/descripex";

/** Replies that were well formed but cannot be trusted. Asking again may give better ones. */
export class Doubt {
  constructor(
    readonly reason: "node_behind" | "reorganised" | "bad_reply",
    readonly problem: string,
  ) {}

  /** The error for a doubt that asking again has not lifted. */
  toError(): ApiError<"rpc_error"> {
    const message = `${this.problem} Try later, or use another node.`;
    return new ApiError("rpc_error", message, { reason: this.reason });
  }
}

/** The doubt that a block has been replaced. */
export function reorganised(blockNumber: number): Doubt {
  return new Doubt("reorganised", `The node keeps giving two versions of block ${blockNumber}.`);
}
