import { isRecord } from "@x/descripex/toolkit";
import type { Fault } from "./fault.js";

// Codes that only making a connection can give. A TLS 1.3 server turns down a client's certificate
// after the client has begun to write, but before it reads any of that.
const NO_CONNECTION =
  /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT|bad port|(ERR_TLS_)?CERT_\w+|\w*SELF_SIGNED_CERT\w*|UNABLE_TO_(VERIFY_LEAF_SIGNATURE|GET_ISSUER_CERT\w*)|ERR_TLS_HANDSHAKE_TIMEOUT|ERR_SSL_.*ALERT_(HANDSHAKE_FAILURE|PROTOCOL_VERSION|UNRECOGNIZED_NAME|UNKNOWN_CA|\w*CERTIFICATE\w*))$/;

interface NodeProcess {
  getBuiltinModule?(id: string): {
    subscribe?(name: string, listener: (event: { error: object }) => void): void;
  };
}

let connectErrors: WeakSet<object> | undefined;

/**
 * Starts to note which errors Node's `fetch` meets while it connects. A reset or a bad TLS record
 * has the same code in a handshake, where nothing has been sent, as after a request.
 */
export function watchConnections(): void {
  if (connectErrors !== undefined) return;
  const errors = new WeakSet<object>();
  connectErrors = errors;
  (globalThis as { process?: NodeProcess }).process
    ?.getBuiltinModule?.("node:diagnostics_channel")
    ?.subscribe?.(
      "undici:client:connectError",
      ({ error }) => isRecord(error) && errors.add(error),
    );
}

/** The fault for an error of the network. Only a failure to connect proves that nothing left. */
export function networkFault(error: unknown): Fault {
  const causes = causesOf(error);
  const codes = causes.map((each) => String(each.code ?? each.message));
  const note = codes.findLast((code) => /^[A-Z][A-Z\d_/]{3,60}$/.test(code));
  const never = codes.find((code) => NO_CONNECTION.test(code));
  if (never !== undefined || causes.some((each) => connectErrors?.has(each))) {
    return { reason: "unreachable", delivery: "not_sent", note: never ?? note };
  }
  if (codes.includes("ERR_STRING_TOO_LONG")) return { reason: "too_large", delivery: "unknown" };
  return { reason: "connection_lost", delivery: "unknown", note };
}

/** An error and those behind it, outermost first. */
export function causesOf(error: unknown): Readonly<Record<string, unknown>>[] {
  const chain: Readonly<Record<string, unknown>>[] = [];
  for (let link = error; isRecord(link) && chain.length < 8; link = link.cause) chain.push(link);
  return chain;
}
