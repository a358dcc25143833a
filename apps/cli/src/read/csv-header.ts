import Papa from "papaparse";

/** A column that we read. */
interface Column {
  /** The log's key for it. */
  readonly field: string;
  readonly index: number;
  readonly title: string;
}

/** What the header line of a CSV export says. */
export interface Header {
  readonly delimiter: string;
  readonly titles: readonly string[];
  readonly columns: readonly Column[];
  /** Why it cannot be used, if it is plainly a header but of no use. */
  readonly fault: string | undefined;
}

const DELIMITERS = [",", ";", "\t", "|"];

// Titles in lower case, without spaces or marks. Of several for one field, the first found wins.
const TITLES: Readonly<Record<string, readonly string[]>> = {
  address: ["address", "contractaddress"],
  data: ["data"],
  topics: ["topics"],
  topic0: ["topic0"],
  topic1: ["topic1"],
  topic2: ["topic2"],
  topic3: ["topic3"],
  blockNumber: ["blocknumber"],
  blockHash: ["blockhash"],
  blockTimestamp: ["blocktimestamp", "blocktime", "timestamp"],
  transactionHash: ["transactionhash", "txhash"],
  logIndex: ["logindex"],
  removed: ["removed"],
};

/** The header that a line holds, or `undefined` for a title or any other line. */
export function readHeader(line: string): Header | undefined {
  for (const delimiter of DELIMITERS) {
    const cells = Papa.parse<string[]>(unpad(line, delimiter), { delimiter }).data[0] ?? [];
    const titles = cells.map((cell) => cell.trim());
    const names = titles.map((title) => title.toLowerCase().replace(/[^a-z0-9]/g, ""));
    const columns = findColumns(titles, names);
    const fields = columns.map(({ field }) => field);
    if (fields.length >= 2 && fields.some((field) => field.startsWith("topic"))) {
      return { delimiter, titles, columns, fault: faultOf(columns, names) };
    }
  }
  return undefined;
}

/** Without spaces between a delimiter and a quote, which would hide the quote from the parser. */
export function unpad(text: string, delimiter: string): string {
  if (!text.includes(' "')) return text;
  return text.replace(new RegExp(`(^|[${delimiter}]) +"`, "gm"), '$1"');
}

function findColumns(titles: readonly string[], names: readonly string[]): Column[] {
  // In Dune's tables `index` is the log's, but elsewhere it is often a row number.
  const isDune = names.includes("txhash") && names.includes("contractaddress");
  return Object.entries(TITLES).flatMap(([field, known]) => {
    const choices = isDune && field === "logIndex" ? [...known, "index"] : known;
    const index = choices.map((name) => names.indexOf(name)).find((found) => found >= 0);
    return index === undefined ? [] : [{ field, index, title: titles[index] ?? "" }];
  });
}

function faultOf(columns: readonly Column[], names: readonly string[]): string | undefined {
  const repeated = columns.find(({ index }) => names.includes(names[index] ?? "", index + 1));
  if (repeated !== undefined) return `two columns are named "${repeated.title}". Remove one.`;
  const fields = columns.map(({ field }) => field);
  const topics = fields.includes("topics") ? [] : ["topic0", "topic1", "topic2", "topic3"];
  const missing = ["address", "data", ...topics].filter((field) => !fields.includes(field));
  if (missing.length === 0) return undefined;
  return `the header lacks ${missing.join(", ")}. Logs need address, data, and either topics or topic0 to topic3.`;
}
