export type { GuardRules } from "./rules.js";
export { type OnLeave, Spender } from "./spender.js";
export { tokenCalls } from "./token-calls.js";
