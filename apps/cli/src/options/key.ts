import { ApiError } from "@x/onchain/descripex";
import { type Command, Option } from "commander";
import { usageError } from "../failure.js";

/** What {@link addKeyOptions} adds to a command's options. */
export interface KeyFlags {
  readonly keyFile?: string;
  readonly keystore?: string;
  readonly passwordFile?: string;
}

const SOURCES = "Set ONCHAIN_PRIVATE_KEY, or pass --key-file or --keystore.";

/** Add the options that say where the key is. */
export function addKeyOptions(command: Command): Command {
  // Other tools take this option, so people try it, and deserve more than "unknown option".
  command.addOption(new Option("--private-key [key]").hideHelp()).on("option:private-key", () => {
    throw usageError(`A key is never an argument, where other programs can read it. ${SOURCES}`);
  });
  return command
    .optionsGroup("Key (default: ONCHAIN_PRIVATE_KEY):")
    .addOption(new Option("--key-file <file>", "a file with the key in hex").conflicts("keystore"))
    .option("--keystore <file>", "an encrypted JSON keystore")
    .option("--password-file <file>", "its password (default: ONCHAIN_KEYSTORE_PASSWORD, or ask)")
    .optionsGroup("Options:");
}

/** The key that the user named, as `0x` hex, or `undefined` if none. An option beats the variable. */
export async function findKey(flags: KeyFlags): Promise<string | undefined> {
  const key = await loadKey(flags);
  if (key !== undefined && process.argv.some((arg) => arg.toLowerCase().includes(key.slice(2)))) {
    throw usageError("An argument holds the private key itself, and could publish it. Remove it.");
  }
  return key;
}

/** The key that the user named; wrong usage if none. */
export async function requireKey(flags: KeyFlags): Promise<string> {
  const key = await findKey(flags);
  if (key === undefined) throw usageError(`No key is named. ${SOURCES}`);
  return key;
}

async function loadKey({ keyFile, keystore, passwordFile }: KeyFlags): Promise<string | undefined> {
  if (keystore !== undefined) {
    const { openKeystore } = await import("../key/keystore.js");
    return openKeystore(keystore, passwordFile);
  }
  if (passwordFile !== undefined) throw usageError("--password-file needs --keystore.");
  if (keyFile !== undefined) {
    const { readText } = await import("../read/read-text.js");
    // The path goes unsaid, as it may be the key itself.
    const source = "the file after --key-file";
    return checkKey(await readText(keyFile, 1, source), source);
  }
  const variable = process.env.ONCHAIN_PRIVATE_KEY;
  return variable ? checkKey(variable, "ONCHAIN_PRIVATE_KEY") : undefined;
}

function checkKey(text: string, source: string): string {
  const digits = text.trim().toLowerCase().replace(/^0x/, "");
  if (/^[0-9a-f]{64}$/.test(digits)) return `0x${digits}`;
  throw new ApiError(
    "invalid_private_key",
    `Expected 64 hex digits in ${source}, but ${whatItHolds(digits)}.`,
  );
}

function whatItHolds(text: string): string {
  if (text === "") return "it is empty";
  if (text.startsWith("{")) return "it holds JSON. For a keystore, use --keystore";
  if (/^[0-9a-f]+$/.test(text)) return `it holds ${text.length}`;
  return "it holds other text. Leave only the key, with or without 0x";
}
