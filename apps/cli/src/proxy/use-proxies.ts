import { chooseProxy } from "./choose-proxy.js";

/** Make `fetch` heed HTTPS_PROXY, HTTP_PROXY and NO_PROXY, which Node's own ignores. */
export function useProxies(): void {
  const direct = globalThis.fetch;
  globalThis.fetch = async (input, init) => {
    // The transport is the only caller, and it always passes a URL as text.
    const target = new URL(String(input));
    const proxy = chooseProxy(target, process.env);
    if (proxy === undefined) return direct(input, init);
    const { fetchThrough } = await import("./fetch-through.js");
    return fetchThrough(proxy, target, init);
  };
}
