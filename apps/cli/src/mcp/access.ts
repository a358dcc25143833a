import type { ServedFunction, ServerOptions } from "@x/mcp";
import {
  type Address,
  ApiError,
  type Hex,
  type SendOptions,
  signerModule,
  type UnsignedTransaction,
} from "@x/onchain";
import type { NodeOptions } from "../options/node.js";
import { safeJson } from "../terminal/safe-text.js";
import type { Spender } from "./spender.js";

/** What the server was started with. The key itself is only in the spender. */
export interface Host {
  readonly node: NodeOptions | undefined;
  readonly address: Address | undefined;
  readonly spender: Spender | undefined;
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

type Spend = (spender: Spender, args: SpendArguments) => unknown;

const NODE_SECRETS = ["rpcUrl", "headers"];
const SPENDS = new Map<string, Spend>([
  ["signTransaction", (spender, { unsigned, chainId }) => spender.sign(unsigned, chainId)],
  ["broadcastTransaction", (spender, { raw, options }) => spender.broadcast(raw, options)],
  ["sendTransaction", (spender, { to, calldata, options }) => spender.send(to, calldata, options)],
]);

/** Which functions an agent reaches, and how. One that is not known to be harmless is hidden. */
export function accessFor({ node, address, spender }: Host): ServerOptions {
  const { rpcUrl, headers, ...patience } = node ?? {};
  return {
    secrets: { rpcUrl, headers },
    effectOf: (fn) => (spendOf(fn) ? "write" : undefined),
    hide(fn) {
      if (spendOf(fn))
        return !spender && "It is read-only, as it was started without --allow-send.";
      return !(isHarmless(fn) || isOwnAddress(fn)) && "The spending guard does not know it.";
    },
    async onCall(call, next) {
      if (isOwnAddress(call)) return { ok: true, value: address ?? absent("privateKey", "a key") };
      const asksNode = call.secrets.includes("rpcUrl");
      if (asksNode && node === undefined) absent("rpcUrl", "a node (ETH_RPC_URL)");
      // --timeout is for one request, but the timeout of waitForReceipt is for the whole wait.
      const defaults = call.name === "waitForReceipt" ? { retries: node?.retries } : patience;
      const options = { ...defaults, ...(call.args.options as object | undefined) };
      const spend = spendOf(call);
      if (spend === undefined || spender === undefined) {
        return next(asksNode ? { ...call.args, options } : call.args);
      }
      const args = { ...call.args, options: { ...options, rpcUrl, headers, signal: call.signal } };
      const value = await spend(spender, args as unknown as SpendArguments);
      return { ok: true, value: JSON.parse(safeJson(value)) };
    },
  };
}

function spendOf({ module, name }: ServedFunction): Spend | undefined {
  return module === signerModule.name ? SPENDS.get(name) : undefined;
}

function isOwnAddress({ module, name }: ServedFunction): boolean {
  return module === signerModule.name && name === "addressFromKey";
}

function isHarmless({ hints, secrets }: ServedFunction): boolean {
  const onlyLooks = hints?.effect === "pure" || hints?.effect === "read";
  return onlyLooks && secrets.every((name) => NODE_SECRETS.includes(name));
}

function absent(secret: string, what: string): never {
  throw new ApiError("missing_secret", `The server was started without ${what}.`, {
    details: { secret },
  });
}
