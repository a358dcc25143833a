import { defineModule } from "@x/descripex";
import { parseAmount, tryParseAmount } from "./amount/parse-amount.js";
import { approveCall, transferCall, tryApproveCall, tryTransferCall } from "./calls/token-calls.js";
import { allowanceOf, tryAllowanceOf } from "./read/allowance-of.js";
import { balanceOf, balancesOf, tryBalanceOf, tryBalancesOf } from "./read/balance-of.js";
import { ownerOf, tryOwnerOf } from "./read/owner-of.js";
import { readContract, tryReadContract } from "./read/read-contract.js";
import { tokenInfo, tryTokenInfo } from "./read/token-info.js";

export type {
  Address,
  Eip1193Provider,
  EthersProvider,
  Hex,
  Provider,
  TransportOptions,
} from "@x/evm";
export type { TokenAmount } from "./amount/token-amount.js";
export type { NameOptions, TokenCall } from "./calls/token-calls.js";
export type { TokenStandard } from "./contract/standard.js";
export type { Names } from "./names/read-names.js";
export type { ContractValue } from "./read/abi-values.js";
export type { BalanceError, BalanceRow } from "./read/balance-of.js";
export type { BlockInput } from "./read/block.js";
export type { ReadOptions } from "./read/open-read.js";
export type { TokenInfo } from "./read/token-info.js";
export type { TokenOptions } from "./tokens.js";
export {
  allowanceOf,
  approveCall,
  balanceOf,
  balancesOf,
  ownerOf,
  parseAmount,
  readContract,
  tokenInfo,
  transferCall,
  tryAllowanceOf,
  tryApproveCall,
  tryBalanceOf,
  tryBalancesOf,
  tryOwnerOf,
  tryParseAmount,
  tryReadContract,
  tryTokenInfo,
  tryTransferCall,
};

export const tokenModule = /* @__PURE__ */ defineModule({
  name: "Onchain.Token",
  namespace: "/token",
  description: "What a token is, who holds it, and amounts as people write them.",
  functions: {
    parseAmount,
    tryParseAmount,
    tokenInfo,
    tryTokenInfo,
    balanceOf,
    tryBalanceOf,
    balancesOf,
    tryBalancesOf,
    ownerOf,
    tryOwnerOf,
    allowanceOf,
    tryAllowanceOf,
    readContract,
    tryReadContract,
    transferCall,
    tryTransferCall,
    approveCall,
    tryApproveCall,
  },
});
