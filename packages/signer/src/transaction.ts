import type { Address, Hex } from "@x/evm";

/** A contract and the storage slots of it that a transaction will touch (EIP-2930). */
export interface AccessListEntry {
  address: Address;
  storageKeys: Hex[];
}

/** An EIP-1559 transaction before it is signed. Amounts are in wei. */
export interface UnsignedTransaction {
  type: 2;
  chainId: number;
  nonce: number;
  /** `null` creates a contract. */
  to: Address | null;
  value: bigint;
  data: Hex;
  gasLimit: bigint;
  maxFeePerGas: bigint;
  maxPriorityFeePerGas: bigint;
  accessList: AccessListEntry[];
}

/** A secp256k1 signature: `r` and `s` are 32 bytes each, and `s` is low (EIP-2). */
export interface Signature {
  r: Hex;
  s: Hex;
  yParity: 0 | 1;
}

/** An EIP-1559 transaction with its signature. */
export interface SignedTransaction extends UnsignedTransaction {
  signature: Signature;
}

/** A signed transaction with the two facts that follow from its bytes. */
export interface DecodedTransaction extends SignedTransaction {
  from: Address;
  hash: Hex;
}

/** A transaction at any of its stages. */
export interface AnyTransaction extends UnsignedTransaction {
  signature?: Signature;
  from?: Address;
  hash?: Hex;
}
