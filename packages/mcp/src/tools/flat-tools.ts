import { shortNameOf } from "@x/descripex/toolkit";
import type { Catalogue } from "../catalogue.js";
import { inputSchema } from "./input-schema.js";
import { annotationsOf, type ServedTool } from "./tool.js";

const MAX_NAME = 64;

/** One tool for each function that JSON can call. */
export function flatTools(catalogue: Catalogue): ServedTool[] {
  const shortNames = catalogue.library.modules.map((module) => module.shortName);
  const taken = new Set<string>();
  return catalogue.callable
    .filter((entry) => !entry.hidden)
    .map(({ served: { module, name }, fn, contract, effect }) => {
      const short = shortNameOf(module);
      const isShared = shortNames.indexOf(short) !== shortNames.lastIndexOf(short);
      const returns = fn.hints?.returns?.description;
      return {
        listing: {
          name: claimName(`${isShared ? module : short}__${name}`, taken),
          description: `${fn.description}${returns === undefined ? "" : ` Returns: ${returns}`}`,
          inputSchema: inputSchema(contract),
          annotations: annotationsOf(effect),
        },
        run: (args, signal) => catalogue.call(module, name, args, signal),
      };
    });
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
