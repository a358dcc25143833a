import { delimiter } from "node:path";
import { askChainId, createTransport } from "@x/evm";
import { coinOf, readNames } from "@x/onchain/token/toolkit";
import { usageError } from "../failure.js";
import type { NamesFlags } from "../options/names.js";
import type { NodeOptions } from "../options/node.js";
import { checkCapacity } from "../read/capacity.js";
import { readSheet } from "../read/read-sheet.js";
import { nameOf } from "../read/read-text.js";
import { tell } from "../terminal/tell.js";
import { csvEntries } from "./csv-entries.js";
import type { Entry } from "./entry.js";
import { jsonEntries } from "./json-entries.js";
import { mergeEntries, type Names } from "./merge-entries.js";

/** The libraries' options `names` and `coin`. */
export interface NameOptions {
  readonly names?: Names | undefined;
  readonly coin?: string;
}

const MEBIBYTES = 64;

/** Read the names that the user gave. The node is asked only if a file has names for several chains. */
export async function loadNames(
  flags: NamesFlags & { readonly chainId?: number | undefined },
  node: NodeOptions | undefined,
): Promise<NameOptions> {
  const coin = flags.coin === undefined ? {} : { coin: readNames({}, flags.coin).coin };
  const paths = flags.names ?? process.env.ONCHAIN_NAMES?.split(delimiter).filter(Boolean) ?? [];
  if (paths.length === 0) return coin;
  let all: Entry[] = [];
  for (const path of paths) {
    all = all.concat(await readEntries(path));
    checkCapacity("--names", all.length, "names");
  }
  const isByChain = all.some((entry) => entry.chainId !== undefined);
  const chainId = flags.chainId ?? (isByChain ? await askChain(node) : undefined);
  const entries = all.filter((entry) => (entry.chainId ?? chainId) === chainId);
  if (isByChain && entries.every((entry) => entry.chainId === undefined)) {
    tell(`warning: Some names are for other chains only. None of those is for chain ${chainId}.`);
  }
  return { ...coin, names: mergeEntries(entries, coin.coin ?? coinOf(chainId ?? 1)) };
}

async function readEntries(path: string): Promise<Entry[]> {
  const text = await readSheet(path, MEBIBYTES);
  return (/^\s*(\{|\[\s*[[{"\]])/.test(text) ? jsonEntries : csvEntries)(text, nameOf(path));
}

function askChain(node: NodeOptions | undefined): Promise<number> {
  if (node !== undefined) return askChainId(createTransport(node));
  throw usageError(
    "The file of --names tells names by chain, so it needs a node. Pass --rpc-url or set ETH_RPC_URL.",
  );
}
