import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, request } from "node:http";
import { connect, createServer as createTcpServer } from "node:net";
import { createServer as createTlsServer } from "node:tls";
import { startDevnet } from "@x/devnet";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { onchain, scratch } from "../../test/run.js";
import { chooseProxy } from "./choose-proxy.js";

const P = "http://proxy.test:3128/";

test.each([
  ["https://node.test", { HTTPS_PROXY: P }, P],
  ["https://node.test", { HTTP_PROXY: P }, undefined],
  ["http://node.test", { HTTP_PROXY: "proxy.test:3128" }, P],
  ["https://node.test", { https_proxy: P, HTTPS_PROXY: "http://other.test" }, P],
  ["https://node.test", { https_proxy: "", HTTPS_PROXY: P }, P],
  ["http://localhost:8545", { HTTP_PROXY: P }, undefined],
  ["http://127.0.0.1:8545", { HTTP_PROXY: "ftp://unusable" }, undefined],
  ["http://[::1]:8545", { HTTP_PROXY: P }, undefined],
])("%s with %j goes through %s", (node, variables, expected) => {
  expect(chooseProxy(new URL(node), variables)?.url.href).toBe(expected);
});

test.each([
  ["*", "a.node.test", true],
  ["other.test, NODE.test", "a.node.test", true],
  [".node.test", "node.test", true],
  ["*.node.test", "a.node.test", true],
  ["node.test", "anode.test", false],
  ["node.test:443", "node.test", true],
  ["node.test:8545", "node.test", false],
  ["192.0.2.0/24", "192.0.2.7", true],
  ["192.0.2.0/24 2.7 192.0.3.0/99", "192.0.3.7", false],
  ["2001:db8::/32", "[2001:db8::7]", true],
  ["[2001:db8::7]:8545", "[2001:db8::7]:8545", true],
])("NO_PROXY=%s covers %s: %s", (NO_PROXY, host, isDirect) => {
  const proxy = chooseProxy(new URL(`https://${host}`), { HTTPS_PROXY: P, NO_PROXY });
  expect(proxy === undefined).toBe(isDirect);
});

const chain = await startDevnet();
afterAll(chain.stop);
const file = scratch();
const [alice, bob] = chain.accounts;
const ANVIL = Number(new URL(chain.url).port);

async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return server.address().port;
}

function join(socket, port) {
  const other = connect(port, "127.0.0.1").on("error", () => {});
  socket.on("error", () => {}).pipe(other);
  other.pipe(socket);
}

/** A proxy that reaches only the given port, and refuses what `refuses` picks. */
async function startWebProxy(port, refuses = () => false) {
  const seen = [];
  const note = ({ method, url, headers }) =>
    seen.push({ method, url, login: headers["proxy-authorization"] });
  const server = createServer(async (incoming, reply) => {
    note(incoming);
    const body = Buffer.concat(await incoming.toArray());
    if (refuses(String(body))) return reply.writeHead(407).end();
    const headers = { "content-type": "application/json" };
    request({ host: "127.0.0.1", port, method: "POST", headers }, (r) => r.pipe(reply)).end(body);
  }).on("connect", (incoming, socket) => {
    note(incoming);
    if (refuses("")) return socket.end("HTTP/1.1 403 Forbidden\r\n\r\n");
    socket.write("HTTP/1.1 200 OK\r\n\r\n");
    join(socket, port);
  });
  return { seen, host: `127.0.0.1:${await listen(server)}` };
}

const fetchFrom = (url, env) => onchain(["fetch", "--retries=0", "--rpc-url", url], { env });

test("HTTP_PROXY carries the requests with its password, unless NO_PROXY names the node", async () => {
  const { seen, host } = await startWebProxy(ANVIL);
  const HTTP_PROXY = `http://Aladdin:open%20sesame@${host}`;
  expect(await fetchFrom(chain.url, { HTTP_PROXY, NO_PROXY: "127.0.0.1" })).toMatchObject({
    code: 0,
  });
  expect(seen).toEqual([]);
  expect(await fetchFrom(chain.url, { HTTP_PROXY })).toMatchObject({ code: 0 });
  // The example of RFC 7617.
  const login = "Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==";
  expect(seen[0]).toEqual({ method: "POST", url: `${chain.url}/`, login });
});

test("HTTPS_PROXY opens a tunnel, and never sees the URL's path", async ({ skip }) => {
  const [key, cert] = [file("key.pem"), file("cert.pem")];
  const how =
    "req -x509 -newkey rsa:2048 -nodes -subj /CN=node -addext subjectAltName=IP:127.0.0.1";
  try {
    execFileSync("openssl", [...how.split(" "), "-keyout", key, "-out", cert], { stdio: "ignore" });
  } catch {
    skip("openssl is needed to make a certificate");
  }
  const identity = { key: readFileSync(key), cert: readFileSync(cert) };
  const port = await listen(createTlsServer(identity, (socket) => join(socket, ANVIL)));
  const { seen, host } = await startWebProxy(port);
  const env = { HTTPS_PROXY: host, NODE_EXTRA_CA_CERTS: cert };
  expect(await fetchFrom(`https://127.0.0.1:${port}/?k=s3cret`, env)).toMatchObject({ code: 0 });
  expect(seen[0]).toEqual({ method: "CONNECT", url: `127.0.0.1:${port}` });
});

test("a SOCKS 5 proxy works too", async () => {
  let tunnels = 0;
  const server = createTcpServer(async (socket) => {
    // RFC 1928: no authentication, and then success.
    await once(socket, "data");
    socket.write(Buffer.from([5, 0]));
    await once(socket, "data");
    socket.write(Buffer.from([5, 0, 0, 1, 127, 0, 0, 1, 0, 0]));
    tunnels++;
    join(socket, ANVIL);
  });
  const HTTP_PROXY = `socks5h://127.0.0.1:${await listen(server)}`;
  expect(await fetchFrom(chain.url, { HTTP_PROXY })).toMatchObject({ code: 0 });
  expect(tunnels).toBeGreaterThan(0);
});

test("a proxy's refusal is named as the proxy's, without its password", async () => {
  const { host } = await startWebProxy(ANVIL, () => true);
  const run = await fetchFrom(`https://127.0.0.1:${ANVIL}`, {
    HTTPS_PROXY: `http://me:s3cret%@${host}`,
  });
  expect(run.code).toBe(1);
  expect(run.stderr).toContain(`HTTP 403 came from the proxy ${host}, which HTTPS_PROXY names.`);
  expect(run.stderr).not.toContain("s3cret");
});

test("a send that the proxy refuses is a plain failure", async () => {
  const { host } = await startWebProxy(ANVIL, (body) => body.includes("eth_sendRawTransaction"));
  const env = { HTTP_PROXY: host, ETH_RPC_URL: chain.url, ONCHAIN_PRIVATE_KEY: alice.privateKey };
  const run = await onchain(["send", "--yes", "--retries=0", "--to", bob.address], { env });
  expect(run).toMatchObject({ code: 1, stderr: expect.stringContaining("HTTP 407") });
});

test("a proxy that cannot be used is refused, rather than passed by", () => {
  expect(() =>
    chooseProxy(new URL("https://node.test"), { HTTPS_PROXY: "ftp://me:s3cret@x" }),
  ).toThrow(
    expect.objectContaining({
      code: "usage",
      message: expect.stringMatching(/^HTTPS_PROXY(?!.*s3cret)/),
    }),
  );
});
