import { isRecord } from "@x/descripex/toolkit";
import { readQuantity } from "@x/evm";

type RawReceipt = Readonly<Record<string, unknown>>;

/** All that the sender of a node's receipt paid in fees, in wei, or `null` if it does not say. */
export function feeOfReceipt(receipt: unknown): bigint | null {
  if (!isRecord(receipt)) return null;
  const gas = product(receipt.gasUsed, receipt.effectiveGasPrice);
  // OP-stack receipts use blobGasUsed for something that is not charged, so the type decides.
  const hasBlobs = readQuantity(receipt.type) === 3n;
  const blobs = hasBlobs ? product(receipt.blobGasUsed, receipt.blobGasPrice) : 0n;
  const data = receipt.l1Fee == null ? 0n : dataFeeOf(receipt);
  return gas === null || blobs === null || data === null ? null : gas + blobs + data;
}

/** What a rollup charged on top of gas, or `null` if the receipt names no such fee. */
export function dataFeeOf(receipt: RawReceipt): bigint | null {
  const dataFee = readQuantity(receipt.l1Fee);
  const scaled = product(receipt.gasUsed, receipt.operatorFeeScalar ?? "0x0");
  const constant = readQuantity(receipt.operatorFeeConstant ?? "0x0");
  if (dataFee === null || scaled === null || constant === null) return null;
  // The Jovian upgrade changed the scalar's unit, and added this key to receipts.
  const isJovian = receipt.daFootprintGasScalar != null;
  return dataFee + (isJovian ? scaled * 100n : scaled / 1_000_000n) + constant;
}

function product(amount: unknown, price: unknown): bigint | null {
  const [a, b] = [readQuantity(amount), readQuantity(price)];
  return a === null || b === null ? null : a * b;
}
