export { type Artifact, compile, compileYul } from "./compile.js";
export { artifactOf, type ContractKind, encodeCall } from "./contracts.js";
export {
  type Account,
  type Deployed,
  type Devnet,
  type DevnetOptions,
  type RawReceipt,
  startDevnet,
} from "./devnet.js";
export { installMulticall } from "./multicall.js";
export {
  type FaultProxy,
  type ProxyCall,
  type ProxyHandler,
  type ProxyOptions,
  type ProxyReply,
  type RpcReply,
  rewrite,
  startProxy,
} from "./proxy.js";
