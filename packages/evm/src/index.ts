export { type Address, checksumAddress, readAddress } from "./address.js";
export { cachedChecksum } from "./checksum/cached-checksum.js";
export { bytesToHex, type Hex, hexToBytes, isHex, readQuantity, toQuantity } from "./hex.js";
export { keccak256 } from "./keccak.js";
export { isRpcFailure, isTransient, type RpcFailure, wordsToMatch } from "./rpc/failure.js";
export type { Delivery, RpcReason } from "./rpc/fault.js";
export {
  type Eip1193Provider,
  type EthersProvider,
  type Provider,
  type TransportOptions,
  transportFields,
} from "./rpc/options.js";
export { createTransport, type RequestOptions, type Transport } from "./rpc/transport.js";
export { backoff, onAbort, sleep } from "./rpc/wait.js";
