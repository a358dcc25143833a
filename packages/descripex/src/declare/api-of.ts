import { api } from "./api.js";
import { attachmentOf } from "./attachment.js";
import type { Declaration, ParamDeclaration } from "./declaration.js";
import { checkModule, type Module } from "./module.js";
import { toResult } from "./to-result.js";

/** A declaration with its function's name. Its values are as written: a `bigint` stays one. */
export interface FunctionApi extends Declaration {
  readonly name: string;
  readonly description: string;
  readonly params: Readonly<Record<string, ParamDeclaration>>;
  readonly paramOrder: readonly string[];
  /** On a `try` twin, the name of the function that throws. */
  readonly twinOf?: string;
}

function declarations(module: Module): FunctionApi[];
function declarations(module: Module, name: string): FunctionApi | null;
function declarations(module: Module, name?: string): FunctionApi[] | FunctionApi | null;
function declarations(module: Module, name?: string): FunctionApi[] | FunctionApi | null {
  const entries = Object.entries(checkModule(module, "module").functions);
  const names = new Map(entries.map(([key, fn]) => [fn, key]));
  const wanted = name === undefined ? entries : entries.filter(([key]) => key === name);
  const found = wanted.flatMap(([key, fn]): FunctionApi[] => {
    const attachment = attachmentOf(fn);
    if (attachment === null) return [];
    const { description, declaration } = attachment;
    const params = declaration.params ?? {};
    const twinOf = attachment.twinOf && names.get(attachment.twinOf);
    const paramOrder = Object.keys(params);
    return [
      { name: key, description, ...declaration, params, paramOrder, ...(twinOf && { twinOf }) },
    ];
  });
  return name === undefined ? found : (found[0] ?? null);
}

export const apiOf = /* @__PURE__ */ api(
  "Read a module's declarations as they were written: all of them, or one by name.",
  {
    params: {
      module: { description: "A module from defineModule" },
      name: { description: "One function's name", optional: true },
    },
    returns: {
      type: "FunctionApi[] | FunctionApi | null",
      description: "Every declaration; with a name, that one or null",
    },
    errors: { invalid_module: "The value did not come from defineModule" },
    effect: "pure",
  },
  declarations,
);

export const tryApiOf = /* @__PURE__ */ toResult(apiOf);
