// The signer's parts that the packages above it build on. They are plain functions, in no manifest.

export { askReceipt } from "./receipt/ask-receipt.js";
export { feeOfReceipt, paysFeeInToken } from "./receipt/fee.js";
export { readReceipt } from "./receipt/receipt.js";
export { broadcastNew } from "./send/broadcast-transaction.js";
export { askPendingNonce } from "./send/complete-draft.js";
export { askDataFee } from "./send/data-fee.js";
export { withGasMargin, withinGasCaps } from "./send/gas-margin.js";
export { COUNT } from "./send/results.js";
export { decodeRevert, type Revert } from "./send/revert.js";
export { askTip, noBaseFee } from "./send/tip.js";
