import type { Known } from "../built.js";
import { type Entry, toEntries } from "../ledger/entries.js";
import { ZERO_ADDRESS } from "../ledger/flows.js";
import { shortForms } from "../ledger/format.js";
import { type Reading, readingOf, readSources, type Source } from "../ledger/reading.js";

/** Logs that have been read, ready to show. */
export interface DataSet extends Reading {
  readonly title: string;
  readonly entries: readonly Entry[];
  readonly decimals: Known["decimals"];
  /** `side` tells a mint from a burn. */
  nameOf(address: string, side?: "from" | "to"): string;
}

/** Reads some sources, or throws what is wrong with them. */
export async function dataSetOf(sources: readonly Source[]): Promise<DataSet> {
  const names = sources.map(({ name }) => name);
  const title = names.length > 3 ? `${names.length} files` : names.join(", ");
  return prepare(title, await readSources(sources));
}

function prepare(title: string, reading: Reading, known?: Known): DataSet {
  const forms = shortForms(reading.transfers.flatMap(({ token, from, to }) => [token, from, to]));
  return {
    ...reading,
    title,
    entries: toEntries(reading.transfers),
    decimals: known?.decimals ?? {},
    nameOf(address, side) {
      if (address === ZERO_ADDRESS && side) return side === "from" ? "Minted" : "Burned";
      return known?.names[address] ?? forms.get(address) ?? address;
    },
  };
}

/** The logs that the build took from a local chain. */
export function sampleSet(): DataSet {
  const { sample } = BUILT;
  const title = "Sample from a local chain";
  const records = sample.logs.map((log, i) => ({ log, place: () => `${title}, log ${i + 1}` }));
  return prepare(title, readingOf(records), sample);
}
