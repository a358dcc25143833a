export * from "@x/token";
