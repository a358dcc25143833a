import { BlockList, isIP } from "node:net";
import { usageError } from "../failure.js";

/** A proxy, and the variable that names it. */
export interface ProxyChoice {
  readonly url: URL;
  readonly variable: string;
}

type Variables = Readonly<Record<string, string | undefined>>;

const LOOPBACK = "localhost, 127.0.0.0/8, ::1, 0.0.0.0";

/** The proxy that the variables choose for a node, or `undefined` to reach it directly. */
export function chooseProxy(node: URL, variables: Variables): ProxyChoice | undefined {
  const [variable, text] = lookUp(`${node.protocol.slice(0, -1)}_proxy`, variables);
  if (text === "" || isListed(node, lookUp("no_proxy", variables)[1])) return undefined;
  const url = readProxy(text);
  // To a proxy on another machine, "localhost" is that machine, and not our node.
  if (isListed(node, LOOPBACK) && !(url && isListed(url, LOOPBACK))) return undefined;
  if (url !== undefined) return { url, variable };
  // The value goes unsaid, as it may hold a password.
  throw usageError(
    `${variable} must be an http://, https:// or socks5:// URL. To go without a proxy, add ${node.hostname} to NO_PROXY.`,
  );
}

/** A variable's name and value. As in curl, the name in lower case wins. */
function lookUp(name: string, variables: Variables): [name: string, value: string] {
  const spelling = variables[name]?.trim() ? name : name.toUpperCase();
  return [spelling, variables[spelling]?.trim() ?? ""];
}

function readProxy(text: string): URL | undefined {
  const whole = text.includes("://") ? text.replace(/^socks5h:/i, "socks5:") : `http://${text}`;
  if (!/^(https?|socks5):/i.test(whole) || !URL.canParse(whole)) return undefined;
  const url = new URL(whole);
  // A bare % in a password cannot be decoded, and can only stand for itself.
  url.password = url.password.replace(/%(?![0-9a-f]{2})/gi, "%25");
  return url;
}

/** Whether a list in the form of NO_PROXY covers a URL. */
function isListed(url: URL, list: string): boolean {
  const host = url.hostname.replace(/^\[|\]$|\.$/g, "");
  const port = url.port || (url.protocol === "https:" ? "443" : "80");
  return (list.toLowerCase().match(/[^\s,]+/g) ?? []).some((entry) => {
    if (entry === "*") return true;
    const parts = /^\[(.*)\](?::(\d+))?$/.exec(entry) ?? /^([^:]*):(\d+)$/.exec(entry);
    const [, pattern = entry, onlyPort = port] = parts ?? [];
    if (onlyPort !== port) return false;
    if (isIP(host)) return isInNetwork(host, pattern);
    const domain = pattern.replace(/^\*?\.|\.$/g, "");
    return host === domain || host.endsWith(`.${domain}`);
  });
}

function isInNetwork(address: string, network: string): boolean {
  const [family, size] = isIP(address) === 4 ? (["ipv4", 32] as const) : (["ipv6", 128] as const);
  const [, base = "", bits = size] = /^([^/]*)(?:\/(\d+))?$/.exec(network) ?? [];
  if (isIP(base) !== isIP(address) || Number(bits) > size) return false;
  const list = new BlockList();
  list.addSubnet(base, Number(bits), family);
  return list.check(address, family);
}
