import type { ServedFunction, ServerOptions, ToolCall } from "@x/mcp";
import { ApiError, signerModule } from "@x/onchain";
import { payModule } from "@x/pay";
import { guardedSigning } from "./guarded-signing.js";
import { policyPaying } from "./policy-paying.js";
import type { ServerRequest } from "./request.js";

const NODE_SECRETS = ["rpcUrl", "headers"];

/** Which functions an agent reaches, and how. One that is not known to be harmless is hidden. */
export function accessFor({ node, address, naming, rights }: ServerRequest): ServerOptions {
  const { rpcUrl, headers, ...patience } = node ?? {};
  const signing = guardedSigning(rights, { rpcUrl, headers });
  const paying = policyPaying(rights);

  function withDefaults({ name, args }: ToolCall): ToolCall["args"] {
    if (node === undefined) absent("rpcUrl", "a node (ETH_RPC_URL)");
    // --timeout is for one request, but the timeout of waitForReceipt is for the whole wait.
    const defaults = name === "waitForReceipt" ? { retries: node.retries } : patience;
    return { ...args, options: { ...defaults, ...(args.options as object | undefined) } };
  }

  return {
    secrets: { rpcUrl, headers, ...paying.secrets },
    host: { ...naming, ...paying.host },
    effectOf: (fn) => (signing.covers(fn) ? "write" : undefined),
    hide(fn) {
      if (signing.covers(fn)) return signing.obstacle;
      if (fn.module === payModule.name) return paying.obstacleTo(fn);
      return !(isHarmless(fn) || isOwnAddress(fn)) && "The spending guard does not know it.";
    },
    async onCall(call, next) {
      if (isOwnAddress(call)) return { ok: true, value: address ?? absent("privateKey", "a key") };
      const args = call.secrets.includes("rpcUrl") ? withDefaults(call) : call.args;
      if (signing.covers(call)) return signing.run({ ...call, args });
      return call.module === payModule.name ? paying.run({ ...call, args }, next) : next(args);
    },
  };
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
