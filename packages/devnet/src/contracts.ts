import { readFileSync } from "node:fs";
import { Interface } from "ethers/abi";
import type { Artifact } from "./compile.js";

const NAMES = {
  erc20: "Coin",
  erc721: "Deed",
  erc1155: "Items",
  emitter: "Emitter",
  weth: "WrappedEther",
  custom: "Custom",
  noReturn: "NoReturn",
  returnsFalse: "ReturnsFalse",
  alwaysFalse: "AlwaysFalse",
  feeOnTransfer: "FeeOnTransfer",
  hiddenTax: "HiddenTax",
  takesMore: "TakesMore",
  rebasing: "Rebasing",
  bytes32Metadata: "Bytes32Metadata",
  noMetadata: "NoMetadata",
  pausable: "Pausable",
  hugeSymbol: "HugeSymbol",
  gasBurner: "GasBurner",
  phantom: "Phantom",
  strict: "Strict",
  sendsAll: "SendsAll",
  hooked: "Hooked",
  upgradeable: "Upgradeable",
  secondAddress: "SecondAddress",
  multicall: "Multicall",
  mover: "Mover",
  failing: "Failing",
} as const;

/** One of the contracts in `contracts/`. The tokens have a `mint` that anyone may call. */
export type ContractKind = keyof typeof NAMES;

/** The ABI and bytecode that the build compiled. */
export function artifactOf(kind: ContractKind): Artifact {
  const file = new URL(`../dist/artifacts/${NAMES[kind]}.json`, import.meta.url);
  return JSON.parse(readFileSync(file, "utf8"));
}

/** The calldata for one of a contract's functions, by name or by signature. */
export function encodeCall(
  artifact: Artifact,
  fn: string,
  args: readonly unknown[] = [],
): `0x${string}` {
  return new Interface(artifact.abi).encodeFunctionData(fn, args) as `0x${string}`;
}
