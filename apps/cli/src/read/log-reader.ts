import { readHeader } from "./csv-header.js";
import { csvReader } from "./csv-reader.js";
import { jsonReader } from "./json-reader.js";
import { inputError, type OnRecord, type RecordReader } from "./record.js";

const JSON_START = /^\s*(\{\s*["}]|\[\s*[[\]{])/;
const HEADER_LINES = 100;
const HEADER_CHARACTERS = 2 ** 20;

/** Reads logs from JSON or CSV, whichever the start of the text shows it to be. */
export function logReader(name: string, onRecord: OnRecord): RecordReader {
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
    while (linesSeen < HEADER_LINES && seenUpTo < start.length) {
      const end = start.indexOf("\n", seenUpTo) + 1 || (isLast ? start.length : 0);
      if (end === 0) break;
      const header = readHeader(start.slice(seenUpTo, end));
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
      start = (start + text).replace(/^\uFEFF+/, "");
      choose(false);
    },
    end() {
      if (reader === undefined) choose(true);
      reader?.end();
    },
  };
}

function notLogs(name: string, start: string): Error {
  if (/^\s*</.test(start)) {
    return inputError(name, "this is HTML or XML, not logs. Did a download save an error page?");
  }
  const json = start.split("\n").findIndex((line) => /^\s*[[{]/.test(line));
  if (json > 0) {
    return inputError(`${name}, line ${json + 1}`, "JSON starts here. Remove the text before it.");
  }
  return inputError(
    name,
    `this is neither JSON nor CSV with a header in its first ${HEADER_LINES} lines. A header needs address, data, and either topics or topic0 to topic3.`,
  );
}
