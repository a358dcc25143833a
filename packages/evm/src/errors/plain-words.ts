import type { Json } from "@x/descripex";

/**
 * All the text in an error, in lower case and with names split into words, so that "OldNonce" and
 * "NONCE_TOO_LOW" read as prose. Gateways and wallets put the node's error inside `data`, at any depth.
 */
export function plainWords(...parts: readonly (Json | undefined)[]): string {
  return parts
    .flatMap(textsOf)
    .join(" ")
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .replace(/[_-]/g, " ")
    .toLowerCase();
}

function textsOf(value: Json | undefined): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(textsOf) : [];
}
