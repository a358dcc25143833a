import { readFileSync } from "node:fs";
import { Interface } from "ethers/abi";
import type { Artifact } from "./compile.js";

const NAMES = { erc20: "Coin", erc721: "Deed", erc1155: "Items", emitter: "Emitter" } as const;

/** One of the contracts in `contracts/`. The tokens have a `mint` that anyone may call. */
export type ContractKind = keyof typeof NAMES;

/** The ABI and bytecode that the build compiled. */
export function artifactOf(kind: ContractKind): Artifact {
  return JSON.parse(readFileSync(new URL("../dist/artifacts.json", import.meta.url), "utf8"))[
    NAMES[kind]
  ];
}

/** The calldata for one of a contract's functions, by name or by signature. */
export function encodeCall(
  artifact: Artifact,
  fn: string,
  args: readonly unknown[] = [],
): `0x${string}` {
  return new Interface(artifact.abi).encodeFunctionData(fn, args) as `0x${string}`;
}
