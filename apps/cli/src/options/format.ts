import { Option } from "commander";

/** The ways to print results. */
export const FORMATS = ["table", "json", "jsonl", "csv"] as const;

/** One of {@link FORMATS}. */
export type Format = (typeof FORMATS)[number];

/** What {@link formatOption} adds to a command's options. */
export interface FormatFlags {
  readonly format?: Format;
}

/** `--format`. */
export function formatOption(fallback = "table on a terminal, jsonl in a pipe"): Option {
  return new Option("--format <format>", `how to print (default: ${fallback})`).choices(FORMATS);
}

/** The format that was asked for, or the one that suits standard output. */
export function chooseFormat({ format }: FormatFlags): Format {
  return format ?? (process.stdout.isTTY ? "table" : "jsonl");
}
