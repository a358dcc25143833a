import type { Address, BlockTag, Hex, Transport } from "@x/evm";
import type { CallFault, ContractCall, Question } from "./call.js";
import { callAlone } from "./call-alone.js";
import { callTogether } from "./call-together.js";

/**
 * The replies to read-only calls at one block, in order: `null` where the contract failed. No contract
 * can spoil another's reply, and a node's failure is thrown.
 */
export async function callMany(
  transport: Transport,
  calls: readonly ContractCall[],
  block: number | BlockTag,
): Promise<(Hex | null)[]> {
  return (await callWithFaults(transport, calls, block)).map(replyIn);
}

/** {@link callMany}, with the reason for each failure. */
export async function callWithFaults(
  transport: Transport,
  calls: readonly ContractCall[],
  block: number | BlockTag,
): Promise<(Hex | CallFault)[]> {
  const replies = await callTogether(transport, calls, block);
  const rest = calls.filter((call) => !replies.has(call));
  for (const [index, reply] of (await callAlone(transport, rest, block)).entries()) {
    replies.set(rest[index] as ContractCall, reply);
  }
  return calls.map((call) => replies.get(call) as Hex | CallFault);
}

/** A contract's reply, or `null` if it failed. */
export function replyIn(answer: Hex | CallFault): Hex | null {
  return answer === "reverted" || answer === "out_of_gas" ? null : answer;
}

/** Puts the same questions to each contract, and gives each one's replies by the questions' keys. */
export async function callEach<Key extends string>(
  transport: Transport,
  contracts: readonly Address[],
  questions: Readonly<Record<Key, Question>>,
  block: number | BlockTag,
): Promise<Record<Key, Hex | null>[]> {
  const keys = Object.keys(questions) as Key[];
  const calls = contracts.flatMap((to) => keys.map((key) => ({ ...questions[key], to })));
  const replies = (await callMany(transport, calls, block)).values();
  return contracts.map(
    () =>
      Object.fromEntries(keys.map((key) => [key, replies.next().value])) as Record<Key, Hex | null>,
  );
}
