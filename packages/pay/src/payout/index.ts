export { type PayoutOptions, type PayoutResult, payRows } from "./pay-rows.js";
export type { PayoutFault, PayoutRow } from "./row.js";
