export { type Artifact, compile } from "./compile.js";
export { artifactOf, type ContractKind, encodeCall } from "./contracts.js";
export {
  type Account,
  type Deployed,
  type Devnet,
  type DevnetOptions,
  type RawReceipt,
  startDevnet,
} from "./devnet.js";
export {
  type FaultProxy,
  type ProxyCall,
  type ProxyHandler,
  type ProxyReply,
  type RpcReply,
  startProxy,
} from "./proxy.js";
