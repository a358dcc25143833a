import { isRecord } from "@x/descripex/toolkit";
import { chainRules, readQuantity } from "@x/evm";

type RawReceipt = Readonly<Record<string, unknown>>;

/** All that the sender of a node's receipt paid in fees, in wei, or `null` if it does not say. */
export function feeOfReceipt(receipt: unknown, chainId?: number): bigint | null {
  if (!isRecord(receipt)) return null;
  if (paysFeeInToken(receipt)) return 0n;
  const gas = product(receipt.gasUsed, receipt.effectiveGasPrice);
  // OP-stack receipts use blobGasUsed for something that is not charged, so the type decides.
  const hasBlobs = readQuantity(receipt.type) === 3n;
  const blobs = hasBlobs ? product(receipt.blobGasUsed, receipt.blobGasPrice) : 0n;
  const data = receipt.l1Fee == null || hasDataFeeInGas(receipt, chainId) ? 0n : dataFeeOf(receipt);
  return gas === null || blobs === null || data === null ? null : gas + blobs + data;
}

/** What a rollup charged on top of gas, or `null` if the receipt names no such fee. */
export function dataFeeOf(receipt: RawReceipt): bigint | null {
  if (paysFeeInToken(receipt) || hasDataFeeInGas(receipt)) return null;
  const dataFee = readQuantity(receipt.l1Fee);
  const scaled = product(receipt.gasUsed, receipt.operatorFeeScalar ?? "0x0");
  const constant = readQuantity(receipt.operatorFeeConstant ?? "0x0");
  if (dataFee === null || scaled === null || constant === null) return null;
  // The Jovian upgrade changed the scalar's unit, and added this key to receipts. Mantle, whose
  // receipts have a tokenRatio, has known only the new unit.
  const isJovian = receipt.daFootprintGasScalar != null || receipt.tokenRatio != null;
  return dataFee + (isJovian ? scaled * 100n : scaled / 1_000_000n) + constant;
}

/** Whether a receipt is Morph's for a transaction that paid its whole fee in a token. */
export function paysFeeInToken(receipt: unknown): boolean {
  return isRecord(receipt) && Boolean(readQuantity(receipt.feeTokenID));
}

function hasDataFeeInGas(receipt: RawReceipt, chainId?: number): boolean {
  if (chainId !== undefined && chainRules(chainId).dataFeeInGas) return true;
  // So had Mantle until its Arsia upgrade, which added these keys to receipts.
  const arsia =
    receipt.l1BaseFeeScalar ?? receipt.operatorFeeScalar ?? receipt.daFootprintGasScalar;
  return receipt.tokenRatio != null && arsia == null;
}

function product(amount: unknown, price: unknown): bigint | null {
  const [a, b] = [readQuantity(amount), readQuantity(price)];
  return a === null || b === null ? null : a * b;
}
