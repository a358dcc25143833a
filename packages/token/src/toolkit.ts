// For the packages above this one, as `@x/token/toolkit`. Programs need only the main entry.
export { numberStyleOf, plainAmount } from "./amount/notation.js";
export { decimalText, type NumberStyle } from "./amount/number.js";
export { amountOf, kindOf, withAmount } from "./amount/token-amount.js";
export { callMany } from "./calls/call-many.js";
export type { BalanceFault, Holding } from "./contract/balances.js";
export type { TokenFacts } from "./contract/facts.js";
export { safeLabel, type TokenLabels, tokenLabelsReader } from "./contract/labels.js";
export { notAToken } from "./contract/not-a-token.js";
export { encodeWords, readWord, SELECTORS } from "./contract/words.js";
export { amountErrors, nameErrors, nodeErrors, readFields, tokenFields } from "./declarations.js";
export { coinOf } from "./names/coin.js";
export type { Asset, NameBook } from "./names/name-book.js";
export { foldName, nameFault } from "./names/name-fault.js";
export { readNames } from "./names/read-names.js";
export { pinBlock, pinState } from "./read/block.js";
export { openTokens, type Tokens } from "./tokens.js";
