import type { CallHook, ServedFunction, ServerOptions } from "@x/mcp";
import { isRecord } from "@x/onchain/toolkit";
import { safeJson } from "../../terminal/safe-text.js";
import { tell } from "../../terminal/tell.js";
import type { Rights } from "./request.js";

/** The functions of `@x/pay`, with all that restricts them given by the host. */
interface PolicyPaying extends Pick<ServerOptions, "secrets" | "host"> {
  /** Why one is hidden, if it is. */
  obstacleTo(fn: ServedFunction): string | false;
  readonly run: CallHook;
}

const READS = ["limitsLeft", "listPayments"];
const WRITES = ["pay", "payAll", "settlePayments"];
// Clients commonly give up on a call after a minute. An agent should hear "pending" before that.
const WAIT = 45_000;

/** What `--policy` serves. */
export function policyPaying(rights: Rights): PolicyPaying {
  return {
    ...(rights.kind === "policy" && {
      secrets: { privateKey: rights.privateKey, journal: rights.journal },
      host: { ...rights.terms, agent: true },
    }),
    obstacleTo({ name }) {
      if (rights.kind !== "policy") return "It was started without --policy.";
      return ![...READS, ...WRITES].includes(name) && "That is for its owner: onchain payments.";
    },
    async run({ name, args }, next) {
      if (!WRITES.includes(name)) return next(args);
      const result = await next({ ...args, options: { wait: WAIT, ...(args.options as object) } });
      // The client's log keeps these lines, though the agent may never see the reply.
      if (!result.ok)
        tell(`${name} failed: ${result.error.code} ${result.error.reason ?? ""}`.trim());
      else for (const payment of [result.value].flat()) log(payment);
      return result;
    },
  };
}

function log(payment: unknown): void {
  if (!isRecord(payment) || !isRecord(payment.amount)) return;
  const { id, status, to, amount, transactionHash } = payment;
  tell(
    `Payment ${safeJson(id)} ${status}: ${amount.text} to ${to} ${transactionHash ?? ""}`.trim(),
  );
}
