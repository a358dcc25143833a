export * from "@x/descripex";
