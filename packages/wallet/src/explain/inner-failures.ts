import { type Address, type Hex, isHex } from "@x/evm";
import { AbiCoder } from "ethers/abi";
import { addressOf } from "../ether/replies.js";
import type { RawLog } from "../logs/events.js";
import type { Outcome } from "./outcome.js";
import type { SimulatedCall } from "./subject.js";

/** A call that a contract ran for someone and saw fail, in a transaction that did not revert. */
export interface InnerFailure {
  readonly kind: "safe" | "module" | "user_operation";
  /** The contract that says so. Any contract can. */
  readonly reporter: Address;
  /** The module, or the operation's sender, where that is told. */
  readonly actor: Address | null;
  /** What the call reverted with, where that is told. */
  readonly data: Hex | null;
}

const SAFE_FAILURES = [
  // ExecutionFailure(bytes32,uint256). Safe indexes the hash from 1.4 on.
  "0x23428b18acfb3ea64b08dc0c1d296ea9c09702c09083ca5272e64d115b687d23",
  // ExecutionFailed(bytes32), of Safe 1.0.
  "0xabfd711ecdd15ae3a6b3ad16ff2e9d81aec026a39d16725ee164be4fbf857a7c",
];
/** `ExecutionFromModuleFailure(address)` */
const MODULE_FAILURE = "0xacd2c8702804128fdb0db2bb49f6d127dd0181c13fd45dbfe16de0930e2bd375";

/** Which word of its data is `success`, for each form of ERC-4337's `UserOperationEvent`. */
const SUCCESS_WORDS = new Map([
  // (bytes32,address,address,uint256,bool,uint256,uint256), from EntryPoint 0.4 on.
  ["0x49628fd1471006c1482da88028e9ce4dbb080b815c9b0344d39e5a8e6ec1419f", 1],
  // (bytes32,address,address,uint256,uint256,uint256,bool), of EntryPoint 0.3.
  ["0x33fd4d1f25a5461bea901784a6571de6debc16cd0831932c22c6969cd73ba994", 3],
]);
const OPERATION_REASONS = [
  // UserOperationRevertReason(bytes32,address,uint256,bytes)
  "0x1c4fada7374c0a9ee8841fc38afe82932dc0f8e69012e927f061a8bae611a201",
  // PostOpRevertReason(bytes32,address,uint256,bytes)
  "0xf62676f440ff169a3a9afdbf812e89e7f95975ee8e5c31214ffdef631c5f4792",
];

/** A Safe's functions whose first result says whether the inner call succeeded. */
const SAFE_FUNCTIONS = new Map<string, InnerFailure["kind"]>([
  ["0x6a761202", "safe"], // execTransaction
  ["0x468721a7", "module"], // execTransactionFromModule
  ["0x5229073f", "module"], // execTransactionFromModuleReturnData
]);

/** The failures that a transaction's logs tell of, or without logs, the result of a Safe's function. */
export function innerFailuresOf(
  { from, to, data }: SimulatedCall,
  { logs, output }: Pick<Outcome, "logs" | "output">,
): InnerFailure[] {
  if (logs !== null) return logs.flatMap((log) => failureIn(log, logs) ?? []);
  const kind = SAFE_FUNCTIONS.get(data.slice(0, 10));
  if (kind === undefined || to === null || !isZeroAt(output, 0)) return [];
  return [{ kind, reporter: to, actor: kind === "module" ? from : null, data: null }];
}

function failureIn(log: RawLog, logs: readonly RawLog[]): InnerFailure | null {
  const [event, reporter] = [topicAt(log, 0), addressOf(log.address)];
  if (reporter === null) return null;
  const actorAt = (index: number): Address | null =>
    addressOf(`0x${topicAt(log, index).slice(26)}`);
  if (SAFE_FAILURES.includes(event)) return { kind: "safe", reporter, actor: null, data: null };
  if (event === MODULE_FAILURE) return { kind: "module", reporter, actor: actorAt(1), data: null };
  const word = SUCCESS_WORDS.get(event);
  if (word === undefined || !isZeroAt(log.data, word)) return null;
  const reason = logs.find(
    (other) =>
      OPERATION_REASONS.includes(topicAt(other, 0)) &&
      addressOf(other.address) === reporter &&
      topicAt(other, 1) === topicAt(log, 1),
  );
  return {
    kind: "user_operation",
    reporter,
    actor: actorAt(2),
    data: reason ? revertIn(reason) : null,
  };
}

function revertIn({ data }: RawLog): Hex | null {
  try {
    return AbiCoder.defaultAbiCoder().decode(["uint256", "bytes"], data)[1];
  } catch {
    // Any contract can put other bytes under this topic.
    return null;
  }
}

function topicAt({ topics }: RawLog, index: number): string {
  return String(topics[index] ?? "").toLowerCase();
}

function isZeroAt(data: string | null, word: number): boolean {
  return isHex(data) && /^0{64}/.test(data.slice(2 + 64 * word));
}
