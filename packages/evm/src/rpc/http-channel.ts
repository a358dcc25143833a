import type { Channel, Message } from "./channel.js";
import type { Outcome } from "./fault.js";
import { httpFault, parseJson, readRetryAfter } from "./http-fault.js";
import { networkFault, watchConnections } from "./network-fault.js";
import { readBatchReply, readReply } from "./reply.js";
import { headerSecrets, percentDecode, urlSecrets } from "./scrub.js";

/** JSON-RPC over `fetch`. */
export function httpChannel(url: URL, given: Headers): Channel {
  const headers = new Headers(given);
  if ((url.username !== "" || url.password !== "") && !headers.has("authorization")) {
    const pair = new TextEncoder().encode(percentDecode(`${url.username}:${url.password}`));
    headers.set("authorization", `Basic ${btoa(String.fromCharCode(...pair))}`);
  }
  const secrets = [...urlSecrets(url), ...headerSecrets(headers)];
  if (!headers.has("content-type")) headers.set("content-type", "application/json");
  // fetch refuses a URL that holds credentials.
  const target = url.origin + url.pathname + url.search;
  let lastId = 0;
  watchConnections();

  const wrap = ({ method, params }: Message) => ({ jsonrpc: "2.0", id: ++lastId, method, params });

  async function post<Result>(
    request: unknown,
    read: (reply: unknown, retryAfter: number | undefined) => Outcome<Result>,
    signal: AbortSignal,
    maxBytes?: number,
  ): Promise<Outcome<Result>> {
    const body = JSON.stringify(request);
    try {
      // A redirect would hand the headers, and any key in them, to another host.
      const response = await fetch(target, {
        method: "POST",
        headers,
        body,
        signal,
        redirect: "manual",
      });
      const text = await readBody(response, maxBytes);
      if (text === null) {
        const note = `over ${maxBytes} bytes`;
        return { fault: { reason: "too_large", delivery: "unknown", note } };
      }
      const retryAfter = response.headers.get("retry-after");
      if (!response.ok) return { fault: httpFault(response.status, text, retryAfter) };
      return read(parseJson(text), readRetryAfter(retryAfter));
    } catch (error) {
      return { fault: networkFault(error) };
    }
  }

  return {
    name: url.host,
    secrets,
    send(message, signal, maxBytes) {
      const request = wrap(message);
      return post(request, (reply, wait) => readReply(reply, request.id, wait), signal, maxBytes);
    },
    sendBatch(messages, signal) {
      const requests = messages.map(wrap);
      const ids = requests.map(({ id }) => id);
      return post(requests, (replies, wait) => readBatchReply(replies, ids, wait), signal);
    },
  };
}

async function readBody(response: Response, maxBytes: number | undefined): Promise<string | null> {
  if (maxBytes === undefined || !response.body) return response.text();
  const reader = response.body.getReader();
  const decoder = new TextDecoder();
  let [text, size] = ["", 0];
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    size += part.value.length;
    if (size > maxBytes) return reader.cancel().then(() => null);
    text += decoder.decode(part.value, { stream: true });
  }
  return text + decoder.decode();
}
