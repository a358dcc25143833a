import type { ServedFunction, ToolCall } from "@x/mcp";
import {
  ApiError,
  type CallResult,
  type Hex,
  type SendOptions,
  signerModule,
  type TransportOptions,
  type UnsignedTransaction,
} from "@x/onchain";
import { type OnLeave, Spender } from "@x/pay/guard";
import { formatEther } from "ethers/utils";
import { safeJson } from "../../terminal/safe-text.js";
import { tell } from "../../terminal/tell.js";
import type { Rights } from "./request.js";

/** The signer's three ways to move money. They never run but through the guard. */
interface GuardedSigning {
  covers(fn: ServedFunction): boolean;
  /** Why they are hidden, if they are. */
  readonly obstacle: string | false;
  run(call: ToolCall): Promise<CallResult>;
}

/** The arguments of all three. They have passed their schemas, and the signer reads them as JSON. */
interface SpendArguments {
  readonly unsigned: UnsignedTransaction;
  readonly chainId: number;
  readonly raw: Hex;
  readonly to: Hex | null;
  readonly calldata: Hex;
  readonly options: Omit<SendOptions, "privateKey">;
}

const SPENDS = new Map<string, (spender: Spender, args: SpendArguments) => unknown>([
  ["signTransaction", (spender, { unsigned, chainId }) => spender.sign(unsigned, chainId)],
  ["broadcastTransaction", (spender, { raw, options }) => spender.broadcast(raw, options)],
  ["sendTransaction", (spender, { to, calldata, options }) => spender.send(to, calldata, options)],
]);

const OBSTACLES = {
  read: "It is read-only, as it was started without --policy or --allow-send.",
  policy: "Under a policy, money moves only through the module pay.",
  guard: false,
} as const;

// The client's log keeps this line, though the agent may never see the reply.
const log: OnLeave = (action, { hash, nonce, to, value }) =>
  tell(`${action} ${hash}: nonce ${nonce}, ${formatEther(value)} ether to ${to}`);

/** What `--allow-send` serves. */
export function guardedSigning(rights: Rights, node: TransportOptions): GuardedSigning {
  const spender =
    rights.kind === "guard" ? new Spender(rights.privateKey, rights.rules, log) : undefined;
  return {
    covers: ({ module, name }) => module === signerModule.name && SPENDS.has(name),
    obstacle: OBSTACLES[rights.kind],
    async run({ name, args, signal }) {
      const spend = SPENDS.get(name);
      if (spender === undefined || spend === undefined) {
        throw new ApiError("not_allowed", `This server does not offer ${name}.`);
      }
      const options = { ...(args.options as object | undefined), ...node, signal };
      const value = await spend(spender, { ...args, options } as unknown as SpendArguments);
      return { ok: true, value: JSON.parse(safeJson(value)) };
    },
  };
}
