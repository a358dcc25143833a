import { type LogRecord, readLogs } from "@x/log-files";
import { inputError } from "@x/log-files/text";
import { type LogInput, type Transfer, tryParseLog } from "@x/onchain/transfer";

// The page holds every transfer, and works through all of them at each click.
const LIMIT_MB = 200;

/** A file, or what was pasted. */
export interface Source {
  readonly name: string;
  readonly content: Blob | string;
}

/** What became of every log in some sources. */
export interface Reading {
  logCount: number;
  readonly transfers: Transfer[];
  otherEvents: number;
  etherPayments: number;
  /** For each log that has a transfer's topic but breaks its standard: where it is, and why. */
  readonly undecodable: string[];
}

/** It throws at anything that is no log, so that no result is partial. */
export async function readSources(sources: readonly Source[]): Promise<Reading> {
  const reading = readingOf([]);
  for (const { name, content } of sources) {
    if (content instanceof Blob) await checkFile(content, name);
    for await (const records of readLogs(content, { name, refuseEmpty: true, ignoreTimes: true })) {
      for (const record of records) add(reading, record);
    }
  }
  return reading;
}

/** The reading of records that are already at hand. */
export function readingOf(records: readonly LogRecord[]): Reading {
  const reading: Reading = {
    logCount: 0,
    transfers: [],
    otherEvents: 0,
    etherPayments: 0,
    undecodable: [],
  };
  for (const record of records) add(reading, record);
  return reading;
}

async function checkFile(file: Blob, name: string): Promise<void> {
  if (file.size > LIMIT_MB * 1e6) {
    throw inputError(name, `this is over ${LIMIT_MB} MB. "onchain parse" reads any size.`);
  }
  try {
    await file.slice(0, 1).arrayBuffer();
  } catch {
    throw inputError(name, "this cannot be read. If it is a folder, drop the files in it.");
  }
}

function add(reading: Reading, record: LogRecord): void {
  const log = record.log as LogInput;
  const result = tryParseLog(log);
  reading.logCount++;
  if (result.ok) for (const transfer of [result.value].flat()) reading.transfers.push(transfer);
  else if (result.error.code === "decode_error") {
    reading.undecodable.push(`${record.place()}: ${result.error.message}`);
  } else if (result.error.code !== "unknown_event") {
    throw inputError(record.place(), result.error.message);
  } else if (typeof log.address === "string" && !/^0x/i.test(log.address)) {
    // With no topics, a row of totals would pass for another event.
    const problem = "the address does not start with 0x. Remove the row if it is no log.";
    throw inputError(record.place(), problem);
  } else if (result.error.reason === "ether_transfer") reading.etherPayments++;
  else reading.otherEvents++;
}
