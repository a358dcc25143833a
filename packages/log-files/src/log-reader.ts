import { CAST_START, castReader } from "./cast-reader.js";
import { HEADER_LINES } from "./csv/dialect.js";
import { headsTransfers, readHeader } from "./csv/header.js";
import { csvReader } from "./csv/reader.js";
import { jsonReader } from "./json/reader.js";
import { inputError, type OnRecord, type RecordReader, type Settings } from "./record.js";

const JSON_START = /^\s*(\{\s*["}]|\[\s*[[\]{])/;
const HEADER_CHARACTERS = 2 ** 20;

/** Reads logs from JSON, CSV or the text of `cast logs`, whichever the start of the text shows it to be. */
export function logReader(settings: Settings, onRecord: OnRecord): RecordReader {
  const { name, ignoreTimes } = settings;
  let reader: RecordReader | undefined;
  let start = "";
  let linesSeen = 0;
  let seenUpTo = 0;

  function handOver(chosen: RecordReader, text: string): void {
    reader = chosen;
    reader.write(text);
  }

  function choose(isLast: boolean): void {
    if (JSON_START.test(start)) {
      handOver(jsonReader(name, onRecord), start);
      return;
    }
    if (CAST_START.test(start)) {
      handOver(castReader(name, onRecord), start);
      return;
    }
    while (linesSeen < HEADER_LINES && seenUpTo < start.length) {
      const end = start.indexOf("\n", seenUpTo) + 1 || (isLast ? start.length : 0);
      if (end === 0) break;
      const header = readHeader(start.slice(seenUpTo, end), ignoreTimes);
      [linesSeen, seenUpTo] = [linesSeen + 1, end];
      if (header === undefined) continue;
      if (header.fault !== undefined) throw inputError(`${name}, line ${linesSeen}`, header.fault);
      handOver(csvReader(name, header, linesSeen + 1, onRecord), start.slice(end));
      return;
    }
    const isBlank = start.trim() === "";
    const isExhausted = linesSeen >= HEADER_LINES && !isBlank;
    if (!(isLast || isExhausted || start.length > HEADER_CHARACTERS)) return;
    // Broken JSON gets its fault's line from the JSON reader, and blank text holds no logs.
    if (isBlank || /^\s*[[{]/.test(start)) handOver(jsonReader(name, onRecord), start);
    else throw notLogs(name, start);
  }

  return {
    write(text) {
      if (reader !== undefined) return reader.write(text);
      start += text;
      choose(false);
    },
    end() {
      if (reader === undefined) choose(true);
      reader?.end();
    },
    seam: () => reader?.seam(),
    skip: (extent) => reader?.skip(extent),
    guessSeam: (text) => reader?.guessSeam(text) ?? 0,
  };
}

function notLogs(name: string, start: string): Error {
  if (/^\s*</.test(start)) {
    return inputError(name, "this is HTML or XML, not logs. Did a download save an error page?");
  }
  const lines = start.split("\n");
  const json = lines.findIndex((line) => /^\s*[[{]/.test(line));
  if (json > 0) {
    return inputError(`${name}, line ${json + 1}`, "JSON starts here. Remove the text before it.");
  }
  const transfers = lines.slice(0, HEADER_LINES).findIndex(headsTransfers);
  if (transfers >= 0) {
    return inputError(
      `${name}, line ${transfers + 1}`,
      "this is a file of transfers or transactions, not of logs: it has from and to, but no topics. Export the event logs instead.",
      "not_logs",
    );
  }
  if (/^logsBloom +0x/m.test(start)) {
    return inputError(name, "this is the text of cast receipt. Run it with --json.");
  }
  return inputError(
    name,
    `this is neither JSON nor CSV with a header in its first ${HEADER_LINES} lines. A header needs address, data, and either topics or topic0 to topic3.`,
  );
}
