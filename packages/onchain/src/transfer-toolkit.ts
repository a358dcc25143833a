export * from "@x/transfer/toolkit";
