import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import sirv from "sirv";
import { SITE } from "./build/folders.js";

const port = process.env.PORT || "4173";
if (!/^\d+$/.test(port) || Number(port) > 65_535) fail("PORT must be a number up to 65535.");

const files = sirv(SITE, {
  dev: true,
  setHeaders(response, path) {
    if (/\.(md|txt)$/.test(path)) response.setHeader("Content-Type", "text/plain; charset=utf-8");
  },
  // Without this, /explorer would be served as a file, and its relative links would break.
  extensions: [],
});

const server = createServer((request, response) => {
  const [path = "/"] = (request.url ?? "/").split("?");
  if (path.endsWith("/")) request.url = `${path}index.html`;
  files(request, response, () => {
    const name = /\/([\w-]+)$/.exec(path)?.[1];
    if (name === undefined) response.writeHead(404).end("There is no such page.\n");
    else response.writeHead(302, { Location: `${name}/` }).end();
  });
});
server.on("error", ({ message }) => fail(`${message}. Set PORT to another port.`));
server.listen(Number(port), "127.0.0.1", () => {
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  console.log(`Docs:     ${url}\nExplorer: ${url}explorer/`);
});

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}
