import type { ApiError, Result, Twin } from "@x/descripex";
import type { OutcomeUnknownError } from "./deliver.js";
import type { RejectedError } from "./refusal.js";

/** One error type for each code, so that a test of `code` narrows it. */
export type SendError<Code extends string> = Code extends "outcome_unknown"
  ? OutcomeUnknownError
  : Code extends "rejected"
    ? RejectedError
    : ApiError<Code>;

/** The twin of a function that may be refused, or may lose sight of a transaction. */
export type SendTwin<Fn> =
  Twin<Fn> extends (...args: infer Args) => Promise<Result<infer Value, ApiError<infer Code>>>
    ? (...args: Args) => Promise<Result<Value, SendError<Code>>>
    : never;
