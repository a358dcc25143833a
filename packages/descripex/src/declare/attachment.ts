import type { AnyFunction, Declaration } from "./declaration.js";

// A registered symbol, so that one version of this package reads what another one declared.
const KEY = /* @__PURE__ */ Symbol.for("descripex.declaration");

/** What `api` or `toResult` has put on a function. */
export interface Attachment {
  readonly description: string;
  readonly declaration: Declaration;
  /** The throwing function, on a `try` twin. */
  readonly twinOf?: AnyFunction;
}

/** The declaration on a function, or `null`. */
export function attachmentOf(fn: AnyFunction): Attachment | null {
  return Object.getOwnPropertyDescriptor(fn, KEY)?.value ?? null;
}

/** Marks `fn` itself. One that is frozen or declared already gets a stand-in, so nothing is lost. */
export function attach<Fn extends AnyFunction>(fn: Fn, attachment: Attachment): Fn {
  const isFree = Object.isExtensible(fn) && attachmentOf(fn) === null;
  const target = isFree ? fn : wrap(fn, (self, args) => Reflect.apply(fn, self, args));
  return Object.defineProperty(target, KEY, { value: attachment }) as Fn;
}

/** A new function with the name and length of `fn`, whose calls go to `handle`. */
export function wrap(
  fn: AnyFunction,
  handle: (self: unknown, args: unknown[]) => unknown,
): AnyFunction {
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    return handle(this, args);
  }
  return Object.defineProperties(wrapper, {
    name: { value: fn.name },
    length: { value: fn.length },
  });
}
