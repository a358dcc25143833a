import { ApiError, type Effect, type Hints } from "@x/descripex";
import { checkOptions, isRecord } from "@x/descripex/toolkit";
import type { CallResult } from "@x/discoverable";

/** A function of the library. A `try` twin counts as its original. */
export interface ServedFunction {
  /** The module's full name, however the client spelled it. */
  readonly module: string;
  readonly name: string;
  readonly hints: Hints | null;
  /** The names of its params and fields that are declared `secret`. */
  readonly secrets: readonly string[];
}

/** A call on its way to a function. */
export interface ToolCall extends ServedFunction {
  /** JSON, as the client sent it. It fits the schemas, and holds no secret. */
  readonly args: Readonly<Record<string, unknown>>;
  /** Aborted when the client cancels or leaves. */
  readonly signal: AbortSignal;
}

/** Decides a call. `next` makes it, with the given arguments or with others. */
export type CallHook = (
  call: ToolCall,
  next: (args?: Readonly<Record<string, unknown>>) => Promise<CallResult>,
) => CallResult | Promise<CallResult>;

/** How to serve a library. */
export interface ServerOptions {
  /** What the client is told that the server is. */
  readonly name?: string;
  readonly version?: string;
  /** Guidance for the client's model. */
  readonly instructions?: string;
  /** One tool for each function, in place of describe, search, read and call. */
  readonly flat?: boolean;
  /** Given by name to the params and fields that are declared `secret`. */
  readonly secrets?: Readonly<Record<string, unknown>>;
  /** Given by name to the params and fields that are declared `host`. Results may show them. */
  readonly host?: Readonly<Record<string, unknown>>;
  /** Hides a function and refuses calls to it, where this gives `true` or the reason why. */
  readonly hide?: (fn: ServedFunction) => boolean | string;
  /** The effect that clients are told of, where it is not the declared one. */
  readonly effectOf?: (fn: ServedFunction) => Effect | undefined;
  /** Every call passes through this, in both modes. An `ApiError` from it is a tool error. */
  readonly onCall?: CallHook;
  /** The most characters of a result in one reply. The default is 20,000. */
  readonly pageSize?: number;
}

const TYPES: Readonly<Record<keyof ServerOptions, string>> = {
  name: "string",
  version: "string",
  instructions: "string",
  flat: "boolean",
  secrets: "object",
  host: "object",
  hide: "function",
  effectOf: "function",
  onCall: "function",
  pageSize: "number",
};

/** Throws `invalid_option`. A misspelt `onCall` would otherwise be a guard that never runs. */
export function checkServerOptions(options: ServerOptions): void {
  const refuse = (message: string): never => {
    throw new ApiError("invalid_option", message);
  };
  if (!isRecord(options)) refuse("options must be an object.");
  checkOptions(options, TYPES, { otherwise: "" });
  for (const [key, type] of Object.entries(TYPES)) {
    const value = options[key as keyof ServerOptions];
    if (value !== undefined && typeof value !== type) refuse(`${key} must be of type ${type}.`);
  }
  if (
    options.pageSize !== undefined &&
    !(Number.isInteger(options.pageSize) && options.pageSize >= 100)
  ) {
    refuse("pageSize must be a whole number, 100 or more.");
  }
}
