export * from "@x/discoverable";
