import { ApiError } from "@x/descripex";
import { invalidOption, isRecord } from "@x/descripex/toolkit";

/** A wallet or client that speaks EIP-1193, as `window.ethereum` and viem's clients do. */
export interface Eip1193Provider {
  // Each library types its own list of methods, and only `never` accepts them all.
  request(args: never): Promise<unknown>;
}

/** A JSON-RPC provider of ethers 5 or 6. */
export interface EthersProvider {
  send(method: string, params: unknown[]): Promise<unknown>;
}

/** Something that carries JSON-RPC in place of a URL. */
export type Provider = Eip1193Provider | EthersProvider;

/** How to reach a node. */
export interface TransportOptions {
  readonly rpcUrl?: string | readonly string[] | undefined;
  readonly provider?: Provider | undefined;
  readonly timeout?: number | undefined;
  readonly retries?: number | undefined;
  readonly headers?: Readonly<Record<string, string>> | undefined;
  readonly signal?: AbortSignal | undefined;
}

/** The `fields` of {@link TransportOptions}, to spread into a declaration. */
export const transportFields = {
  rpcUrl: {
    description:
      "The node's HTTP URL, or a list of them to fail over; credentials in one become basic authentication",
    optional: true,
    secret: true,
  },
  provider: { description: "An ethers or EIP-1193 provider, in place of rpcUrl", optional: true },
  timeout: { description: "Milliseconds for one request, its body included", default: 30_000 },
  retries: { description: "How often to repeat a request after a passing fault", default: 5 },
  headers: { description: "HTTP headers for each request to rpcUrl", optional: true, secret: true },
  signal: { description: "Stops the work when it aborts", optional: true },
} as const;

interface Urls {
  readonly urls: readonly URL[];
  /** The caller's own array, by which later calls find what this one has learnt. */
  readonly list: object;
  readonly headers: Headers;
}

/** Transport options, checked. */
export interface Settings {
  readonly node: Urls | { readonly provider: Provider };
  readonly timeout: number;
  readonly retries: number;
  readonly signal: AbortSignal | undefined;
}

// A timer fires at once when its delay is longer.
const LONGEST_TIMER = 2 ** 31 - 1;

/** Checks the transport's own options and ignores the rest. No message repeats a value. */
export function readSettings(options: TransportOptions | undefined): Settings {
  const {
    timeout = transportFields.timeout.default,
    retries = transportFields.retries.default,
    signal,
  } = options ?? {};
  const node = readNode(options ?? {});
  if (typeof timeout !== "number" || !(timeout > 0 && timeout <= LONGEST_TIMER)) {
    throw invalidOption("timeout", `must be milliseconds, above 0 and at most ${LONGEST_TIMER}.`);
  }
  if (!Number.isSafeInteger(retries) || retries < 0) {
    throw invalidOption("retries", "must be a whole number, 0 or more.");
  }
  if (signal !== undefined && typeof signal?.addEventListener !== "function") {
    throw invalidOption("signal", "must be an AbortSignal, such as controller.signal.");
  }
  return { node, timeout, retries, signal };
}

function readNode({ rpcUrl, provider, headers }: TransportOptions): Settings["node"] {
  if (provider === undefined) {
    if (rpcUrl !== undefined) return { ...readUrls(rpcUrl), headers: readHeaders(headers) };
    throw new ApiError("missing_option", 'No node was given. Pass "rpcUrl" or "provider".');
  }
  if (rpcUrl !== undefined)
    throw invalidOption("provider", 'was given with "rpcUrl". Pass only one.');
  if (headers !== undefined) {
    throw invalidOption("headers", 'works only with "rpcUrl". Set them on the provider itself.');
  }
  const candidate: unknown = provider;
  if (
    !isRecord(candidate) ||
    ![candidate.request, candidate.send].some((f) => typeof f === "function")
  ) {
    throw invalidOption(
      "provider",
      'must have request (EIP-1193) or send (ethers). A URL goes in "rpcUrl".',
    );
  }
  return { provider };
}

function readUrls(rpcUrl: unknown): Omit<Urls, "headers"> {
  const list: readonly unknown[] = Array.isArray(rpcUrl) ? rpcUrl : [rpcUrl];
  if (list.length === 0) throw invalidOption("rpcUrl", "is an empty list. Give at least one URL.");
  const urls = Array.from(list, (each, index) =>
    readUrl(each, list === rpcUrl ? ` at index ${index}` : ""),
  );
  return { urls: [...new Map(urls.map((url) => [url.href, url])).values()], list };
}

function readUrl(text: unknown, place: string): URL {
  // The constructor's own error would carry the URL.
  const url = typeof text === "string" && URL.canParse(text) ? new URL(text) : null;
  if (url?.protocol === "http:" || url?.protocol === "https:") return url;
  const problem = `must be an http:// or https:// URL${place}. For a socket, pass "provider".`;
  throw invalidOption("rpcUrl", problem);
}

function readHeaders(headers: unknown = {}): Headers {
  if (isRecord(headers) && Object.values(headers).every((value) => typeof value === "string")) {
    try {
      return new Headers(headers as Record<string, string>);
    } catch {
      // That error repeats the header's value.
    }
  }
  throw invalidOption("headers", "must be an object of HTTP header names and one-line strings.");
}
