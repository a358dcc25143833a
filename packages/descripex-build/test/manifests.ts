/** A small manifest, after `change` has edited its one function or the whole. */
export function feesManifest(change = () => {}) {
  const param = (schema, more) => ({ kind: "value", description: "Größe", schema, ...more });
  const fn = {
    name: "fee",
    arity: 2,
    defaults: 1,
    signature: "fee(amount, options)",
    description: "The fee.",
    spec: "fee(amount: number | Quote, options?: Options): number",
    hints: {
      description: "The fee.",
      params: {
        amount: param({ type: "number" }),
        options: param(
          { type: "object", properties: { tier: { type: "number" } }, additionalProperties: false },
          {
            optional: true,
            fields: {
              tier: param(undefined, { default: 30, optional: true }),
              signal: param(undefined, { optional: true }),
            },
          },
        ),
      },
      paramOrder: ["amount", "options"],
      returns: { description: "The fee", schema: { type: "number" } },
      errors: { negative: "Below zero" },
      effect: "read",
    },
  };
  const module = { module: "Dex.Fees", namespace: "/fees", description: "Fees.", functions: [fn] };
  const manifest = { version: "1.0", modules: [module] };
  change({ manifest, module, fn, hints: fn.hints, params: fn.hints.params, param });
  return JSON.parse(JSON.stringify(manifest));
}
