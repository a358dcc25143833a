import { api, toResult } from "@x/descripex";
import { type Hex, type TransportOptions, transportFields } from "@x/evm";
import { decodeTransaction } from "../codec/decode-transaction.js";
import { serialize } from "../codec/serialize.js";
import { broadcastErrors, nodeErrors } from "../declarations.js";
import type { Bytes } from "../input/call.js";
import { readOptions } from "../input/known-keys.js";
import { connect } from "./connect.js";
import { deliver, type Origin } from "./deliver.js";
import type { SendTwin } from "./send-twin.js";

export const broadcastTransaction = /* @__PURE__ */ api(
  "Broadcast a transaction that is already signed. Safe to repeat, so it settles an unknown outcome.",
  {
    params: {
      raw: {
        description: "The signed transaction, as 0x02… hex or bytes",
        kind: "exchange_data",
        source: "encodeTransaction, or the raw of an outcome_unknown error",
      },
      options: { description: "The node", fields: transportFields },
    },
    returns: { type: "Hex", description: "The transaction's hash, once the node has it" },
    errors: {
      decode_error: "The bytes are no signed EIP-1559 transaction",
      ...nodeErrors,
      ...broadcastErrors,
    },
    composesWith: ["encodeTransaction", "waitForReceipt"],
    effect: "write",
  },
  async (raw: Bytes, options: TransportOptions): Promise<Hex> => broadcast(raw, options, "kept"),
);

export const tryBroadcastTransaction = /* @__PURE__ */ toResult(broadcastTransaction) as SendTwin<
  typeof broadcastTransaction
>;

/**
 * `broadcastTransaction` for bytes that were just signed with a nonce from the node, and never sent.
 * As with `sendTransaction`, a node that has them already gives `outcome_unknown` (`already_known`).
 */
export function broadcastNew(raw: Bytes, options: TransportOptions): Promise<Hex> {
  return broadcast(raw, options, "pending");
}

async function broadcast(raw: Bytes, options: TransportOptions, origin: Origin): Promise<Hex> {
  const decoded = decodeTransaction(raw);
  readOptions(options, Object.keys(transportFields));
  const outgoing = { ...decoded, raw: serialize(decoded, decoded.signature) };
  return deliver(connect(options, decoded), outgoing, origin);
}
