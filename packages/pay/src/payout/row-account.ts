import { ApiError, isApiError } from "@x/descripex";
import { quoteName } from "@x/descripex/toolkit";
import { type Address, chainIdOfName } from "@x/evm";
import type { NameBook } from "@x/token/toolkit";
import { accountPartOf, isPlainAccountTitle } from "../account-keys.js";
import type { Account } from "../entry.js";
import type { PayoutRow } from "./row.js";

const DATE = /^\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}\b/;

/**
 * Refuses a row that names another chain or sender, or one that cannot be read. Rows are often another
 * program's records, so `network` or `sender` counts like `chainId` or `from`.
 */
export function checkRowAccount(row: PayoutRow, account: Account, names: NameBook): void {
  for (const [key, value] of Object.entries(row)) {
    const part = accountPartOf(key);
    const cell: unknown = typeof value === "string" ? value.trim() : value;
    if (part === null || (cell ?? "") === "") continue;
    // A payroll's "from" may be the first day of its period.
    if (part === "sender" && DATE.test(String(cell))) continue;
    try {
      if (part === "chain") checkChain(cell, account);
      else checkSender(cell, account, names);
    } catch (error) {
      // Under any other title, a cell that cannot be read is about something else.
      if (isPlainAccountTitle(key) || !isApiError(error) || error.code === "not_allowed")
        throw error;
    }
  }
}

function checkChain(cell: unknown, { chainId }: Account): void {
  const named = readChain(cell);
  if (named === chainId) return;
  if (named === null) {
    const message = `The row's chain ${quoteName(cell)} is no chain's id, and no name that is known here. Write the id: the node's is ${chainId}.`;
    throw new ApiError("invalid_payment", message, { reason: "chain" });
  }
  const message = `The row is for chain ${named}, but the node is on chain ${chainId}. Pay each chain's rows from a file of their own.`;
  throw new ApiError("not_allowed", message, { reason: "chain" });
}

// A spreadsheet may write 8453 as 8453.0. With three zeros, the point may be one between thousands.
function readChain(cell: unknown): number | null {
  if (!["string", "number", "bigint"].includes(typeof cell)) return null;
  const text = String(cell);
  const [, digits] = /^(?:eip155:)?(\d{1,15}|0x[\da-f]{1,13})(?:[.,]00?)?$/i.exec(text) ?? [];
  return digits === undefined ? chainIdOfName(text) : Number(digits);
}

function readSender(cell: unknown, names: NameBook): Address {
  try {
    return names.addressOf(cell, "sender");
  } catch (error) {
    if (!isApiError(error)) throw error;
    const message = `${error.message} If this column does not say which account pays, rename it.`;
    throw new ApiError(error.code, message, { reason: error.reason });
  }
}

function checkSender(cell: unknown, { sender }: Account, names: NameBook): void {
  const named = readSender(cell, names);
  if (named === sender) return;
  const message = `The row is to be paid from ${names.label(named)}, but the key is that of ${names.label(sender)}. Pay each sender's rows from a file of their own.`;
  throw new ApiError("not_allowed", message, { reason: "sender" });
}
