import type { Json } from "./json.js";

// A registered symbol is the same in every copy of this package; a class is not.
const BRAND = /* @__PURE__ */ Symbol.for("descripex.error");

/** What an {@link ApiError} may say besides its code and message. */
export interface ApiErrorOptions {
  /** Which kind of `code` it is. */
  readonly reason?: string | undefined;
  /** Facts that a caller acts on. Each also becomes a property of the error. */
  readonly details?: Readonly<Record<string, Json | undefined>> | undefined;
  readonly cause?: unknown;
}

/** An {@link ApiError} as JSON. Its details stand beside these keys. */
export interface ErrorJson {
  readonly code: string;
  readonly reason?: string;
  readonly message: string;
  readonly [detail: string]: Json | undefined;
}

/** An expected failure, as opposed to a bug: it has a stable `code`, and `try` twins return it. */
export class ApiError<Code extends string = string> extends Error {
  readonly code: Code;
  declare readonly reason?: string;
  /** The facts that came with the error, by name. */
  declare readonly details: Readonly<Record<string, Json>>;

  constructor(code: Code, message: string, options: ApiErrorOptions = {}) {
    super(message, options.cause === undefined ? undefined : { cause: options.cause });
    this.code = code;
    if (options.reason !== undefined) this.reason = options.reason;
    const details = Object.fromEntries(
      Object.entries(options.details ?? {}).filter(([, value]) => value !== undefined),
    );
    Object.defineProperties(this, {
      [BRAND]: { value: true },
      name: { value: "ApiError", configurable: true, writable: true },
      details: { value: details },
    });
    for (const [key, value] of Object.entries(details)) {
      if (!(key in this) && key !== "reason") Object.assign(this, { [key]: value });
    }
  }

  toJSON(): ErrorJson {
    const { code, reason, message } = this;
    const core = reason === undefined ? { code, message } : { code, reason, message };
    // The first spread puts these keys first; the last keeps a detail from replacing one.
    return { ...core, ...this.details, ...core };
  }

  /** `instanceof ApiError` also holds for errors from another installed version. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore-start lint/complexity/noThisInStatic: a subclass keeps the ordinary test
    if (this !== ApiError) return Function.prototype[Symbol.hasInstance].call(this, value);
    // biome-ignore-end lint/complexity/noThisInStatic: a subclass keeps the ordinary test
    return isApiError(value);
  }
}

/** Whether a thrown value is an {@link ApiError}, from any installed version of this package. */
export function isApiError(value: unknown): value is ApiError {
  return typeof value === "object" && value !== null && BRAND in value;
}
