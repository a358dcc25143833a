// For hosts that serve a library, as `@x/discoverable/toolkit`. Others need only the main entry.
export { type CallForm, type Contract, type ContractParam, contractOf } from "./call/contract.js";
export { findFunction } from "./call/find-function.js";
export { type ArgumentReader, argumentReader } from "./call/read-arguments.js";
export { followRef } from "./schema/pointer.js";
