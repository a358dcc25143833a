import { checkOptions } from "@x/descripex/toolkit";
import { askChainId, createTransport } from "@x/evm";
import { readFields } from "../declarations.js";
import { readNames } from "../names/read-names.js";
import { type TokenOptions, type Tokens, tokensAt } from "../tokens.js";
import { type BlockInput, pinState } from "./block.js";

/** Which node to ask, what things are called, and at which block. */
export interface ReadOptions extends TokenOptions {
  readonly block?: BlockInput | undefined;
}

/** Checks a read's options, and fixes its block. */
export async function openRead(options: ReadOptions): Promise<Tokens & { readonly block: number }> {
  const checked = checkOptions(options, readFields);
  const transport = createTransport(checked);
  const [chainId, { block, node }] = await Promise.all([
    askChainId(transport),
    pinState(transport, checked.block),
  ]);
  const names = readNames(checked.names, checked.coin, chainId);
  return { ...tokensAt(node, chainId, names, block), block };
}

/** A list as it is, and anything else as a list of one. */
export function listOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? [...value] : [value];
}
