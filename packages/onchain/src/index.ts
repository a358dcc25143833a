export * from "@x/descripex";
export * from "@x/discoverable";
export * from "@x/signer";
export * from "@x/token";
// @x/token declares the same union.
export type { TokenStandard } from "@x/transfer";
export * from "@x/transfer";
export * from "@x/wallet";
export { onchain } from "./onchain.js";
