import { fetch, ProxyAgent, type RequestInit as UndiciInit } from "undici";
import { tell } from "../terminal/tell.js";
import type { ProxyChoice } from "./choose-proxy.js";

const agents = new Map<string, ProxyAgent>();
const said = new Set<string>();

/** `fetch`, by way of a proxy. */
export async function fetchThrough(
  { url, variable }: ProxyChoice,
  target: URL,
  init: RequestInit | undefined,
): Promise<Response> {
  // Many proxies open a tunnel only to port 443, so plain HTTP is forwarded instead.
  const dispatcher = agents.get(url.href) ?? new ProxyAgent({ uri: url.href, proxyTunnel: false });
  agents.set(url.href, dispatcher);
  try {
    return (await fetch(target, { ...(init as UndiciInit), dispatcher })) as unknown as Response;
  } catch (error) {
    if (init?.signal?.aborted) throw error;
    const status = refusalOf(error);
    // The library's error will name the node alone, though the fault may be the proxy's.
    const what = status === undefined ? "A request failed by way of" : `HTTP ${status} came from`;
    const notice = `${what} the proxy ${url.host}, which ${variable} names.`;
    if (!said.has(notice)) tell(notice);
    said.add(notice);
    if (status === undefined) throw error;
    // The proxy passed nothing on, which a send must know: it is no unknown outcome.
    throw Object.assign(new Error(notice), { code: "ECONNREFUSED" });
  }
}

/** The status with which a proxy refused to open a tunnel, or asked for a password. */
function refusalOf(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  const words = /^Proxy (?:response|Authentication Required) \((\d+)\)/;
  return words.exec(error.message)?.[1] ?? refusalOf(error.cause);
}
