export * from "@x/token/toolkit";
