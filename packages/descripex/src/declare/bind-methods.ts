import { attach, attachmentOf, wrap } from "./attachment.js";
import type { AnyFunction } from "./declaration.js";

/** Each function bound to its `this`. Unlike `bind`, it keeps declarations, and twins stay twins. */
export function bindMethods(
  methods: readonly (readonly [method: AnyFunction, receiver: unknown])[],
): AnyFunction[] {
  const pairs = methods.map(
    ([method, receiver]) =>
      [method, wrap(method, (_, args) => Reflect.apply(method, receiver, args))] as const,
  );
  const boundOf = new Map(pairs);
  return pairs.map(([method, bound]) => {
    const attachment = attachmentOf(method);
    if (attachment === null) return bound;
    const { twinOf } = attachment;
    return attach(bound, {
      ...attachment,
      ...(twinOf && { twinOf: boundOf.get(twinOf) ?? twinOf }),
    });
  });
}
