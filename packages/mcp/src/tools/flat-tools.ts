import { shortNameOf } from "@x/descripex/toolkit";
import type { Catalogue, Entry } from "../catalogue.js";
import { signaturesOf } from "./call-shape.js";
import { outputChecker } from "./output-check.js";
import { annotationsOf, type ServedTool } from "./tool.js";
import { inputSchema } from "./tool-schema.js";

const MAX_NAME = 64;

/** One tool for each function that JSON can call. */
export function flatTools(catalogue: Catalogue): ServedTool[] {
  const shortNames = catalogue.library.modules.map((module) => module.shortName);
  const taken = new Set<string>();
  const outputOf = outputChecker();
  return catalogue.offered.map(({ served: { module, name }, fn, contract, effect }) => {
    const short = shortNameOf(module);
    const isShared = shortNames.indexOf(short) !== shortNames.lastIndexOf(short);
    return {
      listing: {
        name: claimName(`${isShared ? module : short}__${name}`, taken),
        description: descriptionOf({ fn, contract }),
        inputSchema: inputSchema(contract),
        annotations: annotationsOf(effect),
      },
      run: (args, signal) => catalogue.call(module, name, args, signal),
      output: outputOf(fn.hints?.returns?.schema ?? true),
    };
  });
}

function descriptionOf({ fn, contract }: Pick<Entry, "fn" | "contract">): string {
  const { returns, deprecated } = fn.hints ?? {};
  const signatures = signaturesOf(fn.name, contract);
  return [
    fn.description ?? fn.spec ?? fn.signature,
    returns?.description && `Returns: ${returns.description}`,
    deprecated && `Deprecated: ${deprecated}`,
    signatures.length > 1 && `Give the arguments of one of these: ${signatures.join(" or ")}`,
  ]
    .filter(Boolean)
    .join(" ");
}

function claimName(wanted: string, taken: Set<string>): string {
  const plain = wanted.replace(/[^A-Za-z0-9_-]/g, "_");
  let name = plain.slice(0, MAX_NAME);
  for (let count = 2; taken.has(name); count++) {
    name = `${plain.slice(0, MAX_NAME - `-${count}`.length)}-${count}`;
  }
  taken.add(name);
  return name;
}
