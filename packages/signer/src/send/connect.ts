import { createTransport, type Hex, type Transport, type TransportOptions } from "@x/evm";
import type { Draft } from "../input/draft.js";
import { keySpellings } from "../keys/exposure.js";

/** A transport whose errors hide the key, and any part of a transaction that could be another. */
export function connect(options: TransportOptions, draft: Draft, secret?: Hex): Transport {
  const { data, value, gasLimit, maxFeePerGas, maxPriorityFeePerGas, accessList } = draft;
  const slots = accessList.flatMap(({ storageKeys }) => storageKeys);
  const parts = [data, value, gasLimit, maxFeePerGas, maxPriorityFeePerGas, ...slots];
  return createTransport(options, keySpellings([secret, ...parts]));
}
