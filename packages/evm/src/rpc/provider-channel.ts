import { isRecord } from "@x/descripex/toolkit";
import { isHex } from "../hex.js";
import type { Channel, Message } from "./channel.js";
import type { Fault, Outcome } from "./fault.js";
import { httpFault } from "./http-fault.js";
import { causesOf, networkFault } from "./network-fault.js";
import type { EthersProvider, Provider } from "./options.js";
import { refusal } from "./refusal.js";
import { readReply } from "./reply.js";
import { urlSecrets } from "./scrub.js";

// One socket may serve several of our transports and its own library, so ids must not repeat.
let lastId: number | undefined;

/** JSON-RPC through an ethers or EIP-1193 provider, past ethers' cache and formatting. */
export function providerChannel(provider: Provider): Channel {
  async function send(message: Message): Promise<Outcome> {
    try {
      const value = await ask(provider, message);
      // web3.js providers resolve to the whole JSON-RPC reply.
      return isRecord(value) && value.jsonrpc === "2.0" ? readReply(value) : { result: value };
    } catch (error) {
      return { fault: { ...providerFault(error), secrets: errorSecrets(error) } };
    }
  }
  return {
    name: "the provider",
    secrets: providerSecrets(provider),
    send,
    sendBatch: async (messages) => ({ result: await Promise.all(messages.map(send)) }),
  };
}

function ask(provider: Provider, { method, params }: Message): Promise<unknown> {
  if (!("request" in provider) || typeof provider.request !== "function") {
    return (provider as EthersProvider).send(method, [...params]);
  }
  lastId = (lastId ?? 2 ** 30 + Math.floor(Math.random() * 2 ** 29)) + 1;
  // web3.js posts this object as it is. Other providers read only the method and the params.
  return provider.request({ jsonrpc: "2.0", id: lastId, method, params } as never);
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
  // Hardhat's own provider throws a failed call as an error with the revert's bytes, and no code.
  const failed = errorsWithin(error).findLast((each) => isHex(at(each, "data")));
  if (isRecord(failed)) return refusal({ message: failed.message, data: failed.data });
  // The provider may have tried more than once, so a failure to connect proves nothing here.
  const fault: Fault = { ...networkFault(error), delivery: "unknown" };
  const last = chain.at(-1);
  const words = last?.shortMessage ?? last?.reason ?? last?.message ?? error;
  if (typeof words !== "string") return fault;
  const nodeMessage = words.split("\n")[0];
  // ganache's own provider gives no code either, and only the words tell.
  const lacksMethod = refusal(nodeMessage).reason === "unsupported_method";
  return { ...fault, nodeMessage, ...(lacksMethod && { reason: "unsupported_method" }) };
}

function errorsWithin(error: unknown): unknown[] {
  return causesOf(error).flatMap((link) => [
    link,
    link.error,
    at(link, "info", "error"),
    at(link, "error", "error"),
  ]);
}

// ethers 6 has `response`, ethers 5 `status` and `body`, viem `status` and `details`, and web3.js
// `statusCode` and the body's error as its `cause`.
function httpPart(error: Readonly<Record<string, unknown>>): Fault | undefined {
  const status = at(error, "response", "statusCode") ?? error.status ?? error.statusCode;
  if (typeof status !== "number" || status < 300) return undefined;
  if (error.name === "ResponseError") return refusal(error.cause, status);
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
