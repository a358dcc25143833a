export * from "@x/descripex/toolkit";
