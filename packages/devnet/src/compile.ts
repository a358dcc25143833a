import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { JsonFragment } from "ethers/abi";

/** A compiled contract. */
export interface Artifact {
  readonly abi: readonly JsonFragment[];
  readonly bytecode: `0x${string}`;
}

interface Solc {
  compile(input: string, callbacks: { import(path: string): { contents: string } }): string;
}

interface Output {
  readonly errors?: readonly { severity: string; formattedMessage: string }[];
  readonly contracts?: Record<
    string,
    Record<string, { abi: JsonFragment[]; evm: { bytecode: { object: string } } }>
  >;
}

/** Compiles Solidity, which may import OpenZeppelin, and gives its contracts by name. */
export function compile(source: string): Record<string, Artifact> {
  // Pinned, since solc's default may name a fork that this anvil does not know.
  return runSolc("Solidity", source, "cancun");
}

/** The bytecode of a block of Yul, with no opcode that an older chain lacks. */
export function compileYul(source: string): `0x${string}` {
  const [artifact] = Object.values(runSolc("Yul", source, "paris"));
  if (artifact === undefined) throw new Error("The source holds no code.");
  return artifact.bytecode;
}

function runSolc(language: string, source: string, evmVersion: string): Record<string, Artifact> {
  const require = createRequire(import.meta.url);
  // The compiler takes a second to load, so only those who compile pay for it.
  const solc: Solc = require("solc");
  const input = {
    language,
    sources: { source: { content: source } },
    settings: {
      evmVersion,
      outputSelection: { source: { "*": ["abi", "evm.bytecode.object"] } },
    },
  };
  const output: Output = JSON.parse(
    solc.compile(JSON.stringify(input), {
      import: (path) => ({ contents: readFileSync(require.resolve(path), "utf8") }),
    }),
  );
  const errors = (output.errors ?? []).filter(({ severity }) => severity === "error");
  if (errors.length > 0) throw new Error(errors.map((error) => error.formattedMessage).join("\n"));
  return Object.fromEntries(
    Object.entries(output.contracts?.source ?? {}).map(([name, { abi, evm }]) => [
      name,
      { abi, bytecode: `0x${evm.bytecode.object}` },
    ]),
  );
}
