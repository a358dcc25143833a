export * from "@x/transfer";
