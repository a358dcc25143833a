import { isRecord } from "@x/descripex/toolkit";
import type { Channel } from "./channel.js";
import { causesOf, type Fault, httpFault, networkFault, refusal } from "./fault.js";
import type { Provider } from "./options.js";
import { urlSecrets } from "./scrub.js";

/** JSON-RPC through an ethers or EIP-1193 provider, past ethers' cache and formatting. */
export function providerChannel(provider: Provider): Channel {
  return {
    name: "the provider",
    secrets: providerSecrets(provider),
    async send(method, params) {
      try {
        const result =
          "request" in provider && typeof provider.request === "function"
            ? await provider.request({ method, params } as never)
            : await (provider as Extract<Provider, { send: unknown }>).send(method, [...params]);
        return unwrap(result);
      } catch (error) {
        return { fault: { ...providerFault(error), secrets: errorSecrets(error) } };
      }
    },
  };
}

// web3.js providers have `request`, but resolve to the whole JSON-RPC reply.
function unwrap(value: unknown): Awaited<ReturnType<Channel["send"]>> {
  if (!isRecord(value) || value.jsonrpc !== "2.0") return { result: value };
  return value.error == null ? { result: value.result } : { fault: refusal(value.error) };
}

// Libraries put the URL and the request into their own messages, so only the node's part is read.
function providerFault(error: unknown): Fault {
  const chain = causesOf(error);
  for (const link of chain) {
    const http = httpPart(link);
    if (http !== undefined) return http;
    if (link.code === "TIMEOUT" || link.name === "TimeoutError") {
      return { reason: "timeout", delivery: "unknown" };
    }
  }
  const inner = errorsWithin(error).findLast(
    (each) => typeof at(each, "code") === "number" && !(each instanceof DOMException),
  );
  // EIP-1193's codes for "disconnected", and viem's for an error that it does not know.
  if (isRecord(inner) && ![4900, 4901, -1].includes(inner.code as number)) {
    // ethers' BrowserProvider around a viem client passes on only the text of viem's error.
    const quoted = /^Details: (.*)\nVersion: viem/ms.exec(String(inner.message))?.[1];
    const message = inner.details ?? quoted ?? inner.message;
    return refusal({ ...inner, code: inner.code, message });
  }
  // The provider may have tried more than once, so a failure to connect proves nothing here.
  const fault: Fault = { ...networkFault(error), delivery: "unknown" };
  const last = chain.at(-1);
  const words = last?.shortMessage ?? last?.reason ?? last?.message ?? error;
  return typeof words === "string" ? { ...fault, nodeMessage: words.split("\n")[0] } : fault;
}

function errorsWithin(error: unknown): unknown[] {
  return causesOf(error).flatMap((link) => [
    link,
    link.error,
    at(link, "info", "error"),
    at(link, "error", "error"),
  ]);
}

// ethers 6 has `response`, ethers 5 `status` and `body`, and viem `status` and `details`.
function httpPart(error: Readonly<Record<string, unknown>>): Fault | undefined {
  const status = at(error, "response", "statusCode") ?? error.status;
  if (typeof status !== "number" || status < 300) return undefined;
  const body =
    at(error, "info", "responseBody") ??
    (typeof error.details === "string" ? viemBody(error.details) : error.body);
  const headers = at(error, "response", "headers") ?? error.headers;
  const retryAfter =
    headers instanceof Headers ? headers.get("retry-after") : at(headers, "retry-after");
  return httpFault(status, typeof body === "string" ? body : "", retryAfter);
}

// viem keeps the JSON of the body's `error` alone, or else the status text.
function viemBody(details: string): string {
  return /^["{]/.test(details) ? `{"error":${details}}` : details;
}

function providerSecrets(provider: Provider): string[] {
  const connect = at(provider, "_getConnection");
  const holders = [
    typeof connect === "function" ? connect.call(provider) : at(provider, "connection"),
    at(provider, "transport"),
  ];
  const urls = [...holders.map((holder) => at(holder, "url")), at(provider, "clientUrl")];
  return urls.flatMap(secretsIn);
}

// Behind a fallback or a wrapper the URL is out of sight, until an error names the one that was used.
function errorSecrets(error: unknown): string[] {
  const urls = errorsWithin(error).flatMap((each) => [
    at(each, "url"),
    at(each, "info", "requestUrl"),
    /^URL: (\S+)/m.exec(String(at(each, "message")))?.[1],
  ]);
  return urls.flatMap(secretsIn);
}

function secretsIn(url: unknown): string[] {
  return typeof url === "string" && URL.canParse(url) ? urlSecrets(new URL(url)) : [];
}

function at(value: unknown, ...path: readonly string[]): unknown {
  return path.reduce((inner, key) => (isRecord(inner) ? inner[key] : undefined), value);
}
