import type { Known } from "../built.js";
import { type Entry, toEntries } from "../ledger/entries.js";
import { ZERO_ADDRESS } from "../ledger/flows.js";
import { shortForms } from "../ledger/format.js";
import { type Reading, readLogs, type Source } from "../read/read-logs.js";

/** Logs that have been read, ready to show. */
export interface DataSet extends Reading {
  readonly title: string;
  readonly entries: readonly Entry[];
  readonly decimals: Known["decimals"];
  /** `side` tells a mint from a burn. */
  nameOf(address: string, side?: "from" | "to"): string;
}

/** Reads some sources, or throws what is wrong with them. */
export function dataSetOf(sources: readonly Source[], known?: Known): DataSet {
  const reading = readLogs(sources);
  const forms = shortForms(reading.transfers.flatMap(({ token, from, to }) => [token, from, to]));
  return {
    ...reading,
    title:
      sources.length > 3 ? `${sources.length} files` : sources.map(({ name }) => name).join(", "),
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
  return dataSetOf(
    [{ name: "Sample from a local chain", text: JSON.stringify(sample.logs) }],
    sample,
  );
}
