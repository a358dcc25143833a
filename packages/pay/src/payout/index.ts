export { accountPartOf } from "../account-keys.js";
export { MOST_ROWS, type PayoutOptions, type PayoutResult, payRows } from "./pay-rows.js";
export type { PayoutFault, PayoutRow } from "./row.js";
