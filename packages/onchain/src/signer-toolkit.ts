export * from "@x/signer/toolkit";
