// Each peer is the arguments that make Node run it, so that it too has a process of its own.
import { type Layout, TRANSFER } from "./log-file.js";

const script = (source: string): string[] => ["--input-type=module", "--eval", source];

/** A script that only reads the lines and calls `JSON.parse`. It prints nothing. */
export function readLines(input: string): string[] {
  return script(`
    import { createReadStream } from "node:fs";
    import { createInterface } from "node:readline";
    const input = createReadStream(${JSON.stringify(input)});
    for await (const line of createInterface({ input, crlfDelay: Infinity })) JSON.parse(line);`);
}

/** DuckDB, writing the ERC-20 transfers of a file as JSON Lines, in the file's order. */
export function duckDb(input: string, layout: Layout, output: string): string[] {
  const text = (path: string): string => `'${path.replaceAll("'", "''")}'`;
  const columns = `{ address: 'VARCHAR', topics: 'VARCHAR[]', data: 'VARCHAR', blockNumber: 'VARCHAR',
    blockHash: 'VARCHAR', transactionHash: 'VARCHAR', logIndex: 'VARCHAR' }`;
  const format = layout === "JSON Lines" ? "newline_delimited" : "array";
  const logs =
    layout === "CSV"
      ? `(SELECT * REPLACE (string_split(topics, ',') AS topics) FROM read_csv(${text(input)}, all_varchar = true))`
      : `read_json(${text(input)}, format = '${format}', columns = ${columns})`;
  // Its widest integer of fixed size has 128 bits, so this reads the low half of an amount.
  const half = (start: number): string => `('0x' || substr(data, ${start}, 16))::UBIGINT::UHUGEINT`;
  const sql = `COPY (
    SELECT 'erc20' AS tokenStandard, address AS token,
      '0x' || substr(topics[2], 27) AS "from", '0x' || substr(topics[3], 27) AS "to",
      ((${half(35)} << 64) + ${half(51)})::VARCHAR AS amount,
      blockNumber::UBIGINT AS blockNumber, transactionHash, logIndex::UBIGINT AS logIndex, blockHash
    FROM ${logs} WHERE topics[1] = '${TRANSFER}' AND len(topics) = 3
  ) TO ${text(output)} (FORMAT json, USE_TMP_FILE false)`;
  return script(`
    import { DuckDBConnection } from ${JSON.stringify(import.meta.resolve("@duckdb/node-api"))};
    await (await DuckDBConnection.create()).run(${JSON.stringify(sql)});`);
}
