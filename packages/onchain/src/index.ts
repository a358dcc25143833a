export * from "@x/descripex";
export * from "@x/discoverable";
export * from "@x/signer";
export * from "@x/transfer";
export { onchain } from "./onchain.js";
