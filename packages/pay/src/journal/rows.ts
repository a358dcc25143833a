import { type Address, bytesToHex, type Hex, hexToBytes, isHex, keccak256 } from "@x/evm";
import type { Attempt, Entry, Forecast, Outcome, Place, Transfer } from "../entry.js";
import { journalError, type Row, type Value } from "./database.js";

// Between the journal's rows and its types. A row is checked as it is read: the file is a user's.

type Reader<Result> = (row: Row, column: string) => Result;

function unreadable(column: string): never {
  throw journalError("damaged", `has a value in the column ${column} that it cannot have.`);
}

export const text: Reader<string> = (row, column) => {
  const value = row[column];
  return typeof value === "string" ? value : unreadable(column);
};

export const amount: Reader<bigint> = (row, column) => {
  const digits = text(row, column);
  return /^\d+$/.test(digits) ? BigInt(digits) : unreadable(column);
};

// PostgreSQL's driver gives a BIGINT as text.
export const count: Reader<number> = (row, column) => {
  const digits = String(row[column]);
  return /^\d{1,16}$/.test(digits) ? Number(digits) : unreadable(column);
};

const flag: Reader<boolean> = (row, column) => count(row, column) !== 0;

function hex(row: Row, column: string, bytes?: number): Hex {
  const value = row[column];
  return isHex(value, bytes) ? value : unreadable(column);
}

const address: Reader<Address> = (row, column) => hex(row, column, 20);

function oneOf<Word extends string>(row: Row, column: string, words: readonly Word[]): Word {
  return words.find((word) => word === row[column]) ?? unreadable(column);
}

const events: Reader<Forecast["events"]> = (row, column) =>
  oneOf(row, column, ["match", "differ", "absent"] as const);

function orNull<Result>(read: Reader<Result>, row: Row, column: string): Result | null {
  return row[column] === null ? null : read(row, column);
}

export function readTransfer(row: Row): Transfer {
  return {
    payee: address(row, "payee"),
    sum: {
      token: orNull(address, row, "token"),
      tokenId: orNull(amount, row, "token_id"),
      amount: amount(row, "amount"),
    },
  };
}

export function readEntry(row: Row): Entry {
  const { payee, sum } = readTransfer(row);
  return {
    id: text(row, "id"),
    batch: orNull(text, row, "batch"),
    chainId: count(row, "chain_id"),
    sender: address(row, "sender"),
    payee,
    sum: {
      kind: oneOf(row, "kind", ["coin", "erc20", "erc721", "erc1155"]),
      ...sum,
      symbol: orNull(text, row, "symbol"),
      decimals: orNull(count, row, "decimals"),
    },
    call: {
      to: address(row, "call_to"),
      value: amount(row, "call_value"),
      data: hex(row, "call_data"),
    },
    forecast: {
      debit: amount(row, "forecast_debit"),
      credit: orNull(amount, row, "forecast_credit"),
      events: orNull(events, row, "forecast_events"),
    },
    recordedAt: count(row, "recorded_at"),
    confirmations: count(row, "confirmations"),
    nonce: count(row, "nonce"),
    newestHash: hex(row, "newest_hash", 32),
    worstFee: amount(row, "worst_fee"),
    feeCeiling: amount(row, "fee_ceiling"),
    isAbandoned: flag(row, "abandoned"),
    outcome: row.status === "pending" ? null : readOutcome(row),
    isFinalized: flag(row, "finalized"),
    revision: count(row, "revision"),
  };
}

export function readPlace(row: Row): Place {
  return { blockNumber: count(row, "block_number"), blockHash: hex(row, "block_hash", 32) };
}

function readOutcome(row: Row): Outcome {
  return {
    status: oneOf(row, "status", ["paid", "failed", "cancelled"]),
    transactionHash: hex(row, "transaction_hash", 32),
    ...readPlace(row),
    minedAt: count(row, "mined_at"),
    sent: amount(row, "sent"),
    received: orNull(amount, row, "received"),
    fee: orNull(amount, row, "fee"),
    note: orNull(text, row, "note"),
  };
}

export function readAttempt(row: Row): Attempt {
  const raw = hex(row, "raw");
  const hash = bytesToHex(keccak256(hexToBytes(raw)));
  if (hash !== row.hash) unreadable("raw");
  return {
    hash,
    raw,
    purpose: oneOf(row, "purpose", ["pay", "cancel"]),
    nonce: count(row, "nonce"),
    gasLimit: amount(row, "gas_limit"),
    maxFeePerGas: amount(row, "max_fee_per_gas"),
    maxPriorityFeePerGas: amount(row, "max_priority_fee_per_gas"),
    signedAt: count(row, "signed_at"),
    signedBlock: count(row, "signed_block"),
  };
}

export type Columns = Readonly<Record<string, Value>>;

function toColumns(values: Record<string, Value | bigint | boolean | undefined>): Columns {
  const toValue = (value: (typeof values)[string]): Value => {
    if (typeof value === "bigint") return String(value);
    return typeof value === "boolean" ? Number(value) : (value ?? null);
  };
  return Object.fromEntries(Object.entries(values).map(([key, value]) => [key, toValue(value)]));
}

/** The columns of a payment that never change. */
export function fixedColumns(entry: Entry): Columns {
  const { sum, call } = entry;
  return toColumns({
    id: entry.id,
    batch: entry.batch,
    chain_id: entry.chainId,
    sender: entry.sender,
    payee: entry.payee,
    kind: sum.kind,
    token: sum.token,
    token_id: sum.tokenId,
    amount: sum.amount,
    symbol: sum.symbol,
    decimals: sum.decimals,
    call_to: call.to,
    call_value: call.value,
    call_data: call.data,
    recorded_at: entry.recordedAt,
    confirmations: entry.confirmations,
  });
}

export function changingColumns(entry: Entry): Columns {
  const { forecast, outcome } = entry;
  return toColumns({
    forecast_debit: forecast.debit,
    forecast_credit: forecast.credit,
    forecast_events: forecast.events,
    nonce: entry.nonce,
    newest_hash: entry.newestHash,
    worst_fee: entry.worstFee,
    fee_ceiling: entry.feeCeiling,
    abandoned: entry.isAbandoned,
    status: outcome?.status ?? "pending",
    transaction_hash: outcome?.transactionHash,
    block_number: outcome?.blockNumber,
    block_hash: outcome?.blockHash,
    mined_at: outcome?.minedAt,
    sent: outcome?.sent,
    received: outcome?.received,
    fee: outcome?.fee,
    note: outcome?.note,
    finalized: entry.isFinalized,
    revision: entry.revision,
  });
}

export function attemptColumns({ id, revision }: Entry, attempt: Attempt): Columns {
  return toColumns({
    payment_id: id,
    revision,
    hash: attempt.hash,
    raw: attempt.raw,
    purpose: attempt.purpose,
    nonce: attempt.nonce,
    gas_limit: attempt.gasLimit,
    max_fee_per_gas: attempt.maxFeePerGas,
    max_priority_fee_per_gas: attempt.maxPriorityFeePerGas,
    signed_at: attempt.signedAt,
    signed_block: attempt.signedBlock,
  });
}
