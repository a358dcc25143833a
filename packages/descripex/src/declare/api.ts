import { attach } from "./attachment.js";
import { checkDeclaration } from "./check-declaration.js";
import type { AnyFunction, Declaration, Declared } from "./declaration.js";
import { malformed, text } from "./rules.js";

// A constraint with a call signature would lend its `never` to each param that has no type.
function declareFunction<Fn extends CallableFunction, Code extends string = never>(
  description: string,
  declaration: Declaration<Code>,
  fn: Fn,
): Declared<Fn, Code> {
  text(description, "description");
  checkDeclaration(declaration);
  if (typeof fn !== "function") throw malformed("fn", "must be the function that is described.");
  return attach(fn as Fn & AnyFunction, { description, declaration }) as Declared<Fn, Code>;
}

export const api = /* @__PURE__ */ declareFunction(
  "Declare a function once: its docs, machine hints and manifest entry all come from this.",
  {
    params: {
      description: { description: "What the function does, in a sentence" },
      declaration: {
        description: "Its params, returns, errors, composesWith, examples and effect",
      },
      fn: { description: "The function itself" },
    },
    returns: { type: "function", description: "The same function, with the same type" },
    errors: { invalid_declaration: "A field is malformed; the message names it" },
    composesWith: ["defineModule", "toResult"],
    effect: "pure",
  },
  declareFunction,
);
