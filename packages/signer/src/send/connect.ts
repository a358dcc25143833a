import { createTransport, type Hex, type Transport, type TransportOptions } from "@x/evm";
import type { Draft } from "../input/draft.js";
import { keySpellings } from "../keys/exposure.js";

/** A transport whose errors hide the key, and any part of a transaction that could be another. */
export function connect(
  options: TransportOptions,
  { data, value, accessList }: Draft,
  secret?: Hex,
): Transport {
  const slots = accessList.flatMap(({ storageKeys }) => storageKeys);
  return createTransport(options, keySpellings([secret, data, value, ...slots]));
}
