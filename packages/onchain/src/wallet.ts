export * from "@x/wallet";
