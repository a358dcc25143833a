import { isRecord } from "@x/descripex/toolkit";
import { type Hex, requestAtBlock, sleep, type Transport } from "@x/evm";
import { readReceipt } from "@x/signer/toolkit";
import type { Proof } from "./mined.js";
import { readSubject, type Subject } from "./subject.js";

/** A transaction that a node knows. */
export interface Known {
  readonly subject: Subject;
  /** `null` while it is in no block. */
  readonly proof: Proof | null;
}

const LOOKS = 3;
const BETWEEN_LOOKS = 300;

/** A transaction that should exist. One back end may lag behind another, so it looks a few times. */
export async function findTransaction(node: Transport, hash: Hex): Promise<Known | null> {
  for (let look = 1; ; look++) {
    const known = await askTransaction(node, hash);
    if (known !== null || look >= Math.min(LOOKS, node.retries + 1)) return known;
    await sleep(BETWEEN_LOOKS, node.signal);
  }
}

/** What the node knows of a hash, at one look. */
export async function askTransaction(node: Transport, hash: Hex): Promise<Known | null> {
  const sent = await node.request("eth_getTransactionByHash", [hash], {
    read: (raw) => {
      const subject = readSubject(raw, hash);
      return raw === null ? null : subject && { subject, raw };
    },
  });
  if (sent === null) return null;
  const { subject, raw: rawTransaction } = sent;
  if (isRecord(rawTransaction) && rawTransaction.blockNumber == null)
    return { subject, proof: null };
  const proof = await requestAtBlock(node, "eth_getTransactionReceipt", [hash], {
    read: (rawReceipt) => {
      const receipt = readReceipt(rawReceipt, hash);
      return receipt ? { receipt, rawReceipt, rawTransaction } : undefined;
    },
  });
  return { subject, proof };
}
