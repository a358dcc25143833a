import { isRecord } from "@x/descripex/toolkit";
import type { Channel } from "./channel.js";
import { httpFault, networkFault, type Outcome, parseJson } from "./fault.js";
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

  return {
    name: url.host,
    secrets,
    async send(method, params, signal, maxBytes) {
      const id = ++lastId;
      const body = JSON.stringify({ jsonrpc: "2.0", id, method, params });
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
        if (text !== null) return readReply(response, text, id);
        return {
          fault: { reason: "too_large", delivery: "unknown", note: `over ${maxBytes} bytes` },
        };
      } catch (error) {
        return { fault: networkFault(error) };
      }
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

function readReply({ ok, status, headers }: Response, body: string, id: number): Outcome {
  const retryAfter = headers.get("retry-after");
  if (!ok) return { fault: httpFault(status, body, retryAfter) };
  const reply = parseJson(body);
  if (!isRecord(reply)) return unusable("not a JSON-RPC object");
  const isOurs = String(reply.id) === String(id);
  // A gateway that refuses before it reads the request cannot know the id, and makes one up.
  if (reply.error != null) return { fault: httpFault(200, body, retryAfter) };
  if (!("result" in reply)) return unusable("neither a result nor an error");
  return isOurs ? { result: reply.result } : unusable("the reply to another request");
}

function unusable(note: string): Outcome {
  return { fault: { reason: "bad_reply", delivery: "unknown", note } };
}
