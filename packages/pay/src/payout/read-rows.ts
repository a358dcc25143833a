import { ApiError, isApiError } from "@x/descripex";
import { type Address, isRpcFailure } from "@x/evm";
import type { TokenAmount } from "@x/token";
import { type NumberStyle, numberStyleOf, plainAmount, type Tokens } from "@x/token/toolkit";
import type { Account } from "../entry.js";
import { appearanceOf } from "../labels/appearance.js";
import { faultAt, type PayoutFault, type PayoutRow } from "./row.js";
import { checkRowAccount } from "./row-account.js";

/** A row whose payee and amount are known. */
export interface ReadRow {
  readonly line: number;
  readonly id: string | undefined;
  readonly to: Address;
  readonly amount: TokenAmount;
}

/** The rows that can be read, and the faults of the others. */
export async function readRows(
  tokens: Tokens,
  account: Account,
  rows: readonly PayoutRow[],
  hasSemicolons: boolean,
  recordedTwins: ReadonlySet<string>,
): Promise<{ read: ReadRow[]; faults: PayoutFault[] }> {
  const style = numberStyleOf(
    rows.map(({ amount }) => narrowDigits(amount)),
    hasSemicolons,
  );
  const read: ReadRow[] = [];
  const faults: PayoutFault[] = [];
  const readId = idReader(recordedTwins);

  async function orFault<Value>(line: number, work: () => Value): Promise<Awaited<Value> | null> {
    try {
      return await work();
    } catch (error) {
      // A node's failure is no fault of a row.
      if (!isApiError(error) || isRpcFailure(error)) throw error;
      faults.push(faultAt(line, error));
      return null;
    }
  }

  for (const row of rows) {
    const { line, fault } = row;
    if (fault !== undefined) {
      faults.push({ line, code: "invalid_input", message: fault });
      continue;
    }
    // Another chain's names and tokens would only give faults that mislead.
    if ((await orFault(line, () => checkRowAccount(row, account, tokens.names))) === null) continue;
    const to = await orFault(line, () => readPayee(tokens, row));
    const amount = await orFault(line, () => readAmount(tokens, row, style));
    const id = await orFault(line, () => readId(row));
    if (to !== null && amount !== null && id !== null) read.push({ line, id, to, amount });
  }
  return { read, faults };
}

function readPayee({ names }: Tokens, { to }: PayoutRow): Address {
  if (to.trim() !== "") return names.addressOf(to.trim(), "payee");
  throw new ApiError("invalid_payment", "The row has no payee. If it is a total, remove it.");
}

// Keyboards for Chinese and Japanese type a number in full width. A token's name stays as it is.
function narrowDigits(amount: string): string {
  return amount.replace(/^\s*[\d.,０-９．，]+/, (number) => number.normalize("NFKC"));
}

async function readAmount(
  tokens: Tokens,
  row: PayoutRow,
  style: NumberStyle,
): Promise<TokenAmount> {
  const parse = (text: string): Promise<TokenAmount> => tokens.parse(plainAmount(text, style));
  const [amount, token = ""] = [narrowDigits(row.amount).trim(), row.token?.trim()];
  if (amount === "" && !token.includes("#")) {
    throw new ApiError("invalid_amount", "The row has no amount.");
  }
  if (/^#[a-z]/i.test(amount)) {
    const message = "The amount is a spreadsheet's error, such as #REF!. Mend its formula.";
    throw new ApiError("invalid_amount", message, { reason: "malformed" });
  }
  if (/^[\d.,]+e[+-]?\d+(\s|$)/i.test(amount)) {
    const advice = "Format the column as text, and type the number in full.";
    throw new ApiError(
      "invalid_amount",
      `A spreadsheet shortened this number, and may have rounded it. ${advice}`,
      { reason: "exponent" },
    );
  }
  if (/^\p{Sc}\s*\d|\d\s*\p{Sc}$/u.test(amount)) {
    throw new ApiError(
      "invalid_amount",
      "A currency's sign names no token. Write the amount in tokens, without it.",
      { reason: "currency" },
    );
  }
  if (token === "") return parse(amount);
  if (amount.startsWith("#")) return parse(`${token} ${amount}`);
  if (/^[-−–(]?[\d.,'’\s]*(units?)?$/i.test(amount)) return parse(`${amount} ${token}`);

  const own = await parse(amount);
  const beside = tokens.names.assetOf(token, "token");
  if (own.token === beside.token && (beside.tokenId ?? own.tokenId) === own.tokenId) return own;
  throw new ApiError(
    "invalid_amount",
    `The amount is ${own.text}, but the row's token is another.`,
  );
}

// Two spellings that an earlier release recorded as two payments may both stay in their file.
function idReader(recordedTwins: ReadonlySet<string>): (row: PayoutRow) => string | undefined {
  const seen = new Map<string, { id: string; line: number }[]>();
  return ({ id: cell, line }) => {
    const id = cell?.trim();
    if (!id) return undefined;
    const alike = seen.get(appearanceOf(id)) ?? [];
    const earlier = alike.find(
      (other) => other.id === id || !recordedTwins.has(other.id) || !recordedTwins.has(id),
    );
    if (earlier !== undefined) {
      const what = earlier.id === id ? "the same id" : "an id that looks the same";
      const message = `Line ${earlier.line} has ${what}, and one id is paid once. Give each row its own.`;
      throw new ApiError("id_conflict", message);
    }
    seen.set(appearanceOf(id), [...alike, { id, line }]);
    return id;
  };
}
