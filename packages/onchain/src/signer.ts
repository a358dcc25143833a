export * from "@x/signer";
