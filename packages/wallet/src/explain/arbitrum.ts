import { isHex, type Transport } from "@x/evm";
import { askOptional } from "./ask-optional.js";

/** What a chain that runs Arbitrum's Nitro is set to do. */
export interface Nitro {
  readonly collectsTips: boolean;
}

const ARB_OWNER_PUBLIC = "0x000000000000000000000000000000000000006b";
const GET_COLLECT_TIPS = "0x8e34a64d";
// Nitro gives each of its precompiles this code.
const PRECOMPILE_CODE = "0xfe";

/** Finds out whether a node runs Nitro, whatever its chain's id; `null` if it does not. */
export async function probeNitro(node: Transport): Promise<Nitro | null> {
  const read = (result: unknown): string | undefined => (isHex(result) ? result : undefined);
  const code = await askOptional(node, "eth_getCode", [ARB_OWNER_PUBLIC, "latest"], read);
  if (code !== PRECOMPILE_CODE) return null;
  // Before ArbOS 60 the call reverts, and tips are dropped.
  const call = { to: ARB_OWNER_PUBLIC, data: GET_COLLECT_TIPS };
  const answer = await askOptional(node, "eth_call", [call, "latest"], read);
  return { collectsTips: isHex(answer, 32) && BigInt(answer) === 1n };
}
