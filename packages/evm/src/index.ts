export { type Address, checksumAddress, readAddress } from "./address.js";
export {
  type BlocksOfPeriod,
  blockAtTime,
  blocksOfPeriod,
  type TimedBlock,
} from "./chain/block-at-time.js";
export { type DataFeeOracle, OP_STACK_ORACLE, SCROLL_ORACLES } from "./chain/data-fee-oracles.js";
export { type ChainFacts, chainFacts } from "./chain/facts.js";
export { type BlockHeader, readHeader } from "./chain/header.js";
export {
  askBlock,
  askChainId,
  askHead,
  type BlockId,
  type BlockTag,
  findBlock,
  requireBlock,
} from "./chain/look-ups.js";
export { chainIdOfName } from "./chain/names.js";
export {
  probeState,
  requireState,
  type StateProbe,
  type StateVerdict,
} from "./chain/past-state.js";
export { type ChainRules, type CoinToken, chainRules, TRANSACTION_GAS_CAP } from "./chain/rules.js";
export { looksLikeTime, readTime, type Time } from "./chain/time.js";
export { cachedChecksum } from "./checksum/cached-checksum.js";
export { isRevert, revertDataOf } from "./errors/call.js";
export { type Halt, haltIn, haltOf } from "./errors/halt.js";
export { isBehind, lacksHistory } from "./errors/missing-block.js";
export {
  type Diagnosis,
  diagnose,
  type RangeHint,
  rangeHintOf,
  rangeMayPass,
} from "./errors/range.js";
export {
  isPoolBusy,
  mentionsTimeout,
  type RejectionReason,
  type Verdict,
  verdictOf,
} from "./errors/transaction.js";
export {
  bytesToHex,
  type Hex,
  hexToBytes,
  isHex,
  readCount,
  readQuantity,
  toQuantity,
} from "./hex.js";
export { keccak256 } from "./keccak.js";
export { quickKeccak } from "./quick-keccak.js";
export { isRpcFailure, isTransient, type RpcFailure, wordsToMatch } from "./rpc/failure.js";
export type { Delivery, RpcReason } from "./rpc/fault.js";
export {
  type Eip1193Provider,
  type EthersProvider,
  type Provider,
  type TransportOptions,
  transportFields,
} from "./rpc/options.js";
export { mayPass } from "./rpc/persist.js";
export { askAll, type BatchOptions, requestAll } from "./rpc/request-all.js";
export { requestAtBlock } from "./rpc/request-at-block.js";
export {
  type Answer,
  type Call,
  createTransport,
  type Requester,
  type RequestOptions,
  type Transport,
} from "./rpc/transport.js";
export { backoff, onAbort, sleep } from "./rpc/wait.js";
