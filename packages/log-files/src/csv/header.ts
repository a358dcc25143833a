import { findTitles, type Titles } from "./dialect.js";

// Titles in lower case, without spaces or marks. Of several for one field, the first found wins.
const TITLES = {
  address: ["address", "contractaddress"],
  data: ["data"],
  topics: ["topics"],
  topic0: ["topic0", "firsttopic"],
  topic1: ["topic1", "secondtopic"],
  topic2: ["topic2", "thirdtopic"],
  topic3: ["topic3", "fourthtopic"],
  blockNumber: ["blocknumber"],
  blockHash: ["blockhash"],
  blockTimestamp: ["blocktimestamp", "blocktime", "timestamp"],
  transactionHash: ["transactionhash", "txhash"],
  logIndex: ["logindex"],
  removed: ["removed"],
};

/** A log's key for a column that we read. */
export type Field = keyof typeof TITLES;

/** A column that we read. */
export interface Column {
  readonly field: Field;
  readonly index: number;
}

/** What the header line of a CSV export says. */
export interface Header extends Titles {
  /** The line itself. */
  readonly text: string;
  readonly columns: readonly Column[];
  /** Why it cannot be used, if it is plainly a header but of no use. */
  readonly fault: string | undefined;
}

/** The header that a line holds, or `undefined` for a title or any other line. */
export function readHeader(text: string, ignoreTimes: boolean): Header | undefined {
  const found = findTitles(text, (keys) => {
    const columns = findColumns(keys);
    return columns.length >= 2 && columns.some(({ field }) => field.startsWith("topic"));
  });
  if (found === undefined) return undefined;
  const all = findColumns(found.keys);
  const columns = ignoreTimes ? all.filter(({ field }) => field !== "blockTimestamp") : all;
  return { ...found, text, columns, fault: faultOf(columns, found) };
}

/** Whether a line heads transfers or transactions, which are what explorers mostly export. */
export function headsTransfers(line: string): boolean {
  const sides = [/^(from(address)?|sender)$/, /^(to(address)?|recipient|receiver)$/];
  const hasSides = (keys: readonly string[]): boolean =>
    sides.every((side) => keys.some((key) => side.test(key)));
  return findTitles(line, hasSides) !== undefined;
}

function findColumns(given: readonly string[]): Column[] {
  // Some tables count their topics from 1 to 4.
  const keys =
    given.includes("topic4") && !given.includes("topic0")
      ? given.map((key) => key.replace(/(?<=^topic)[1-4]$/, (place) => `${Number(place) - 1}`))
      : given;
  // In Dune's and Blockscout's tables `index` is the log's, but elsewhere it is often a row number.
  const isIndexOfLog = keys.includes("txhash") && keys.includes("contractaddress");
  return (Object.keys(TITLES) as Field[]).flatMap((field) => {
    const choices = isIndexOfLog && field === "logIndex" ? ["logindex", "index"] : TITLES[field];
    const index = choices.map((key) => keys.indexOf(key)).find((found) => found >= 0);
    return index === undefined ? [] : [{ field, index }];
  });
}

function faultOf(columns: readonly Column[], { titles, keys }: Titles): string | undefined {
  const repeated = columns.find(({ index }) => keys.includes(keys[index] ?? "", index + 1));
  if (repeated !== undefined)
    return `two columns are named "${titles[repeated.index]}". Remove one.`;
  const fields: string[] = columns.map(({ field }) => field);
  const topics = fields.includes("topics") ? [] : ["topic0", "topic1", "topic2", "topic3"];
  const missing = ["address", "data", ...topics].filter((field) => !fields.includes(field));
  if (missing.length === 0) return undefined;
  return `the header lacks ${missing.join(", ")}. Logs need address, data, and either topics or topic0 to topic3.`;
}
