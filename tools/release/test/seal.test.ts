// The rehearsal's guards. `elsewhere` stands for the user's real registry.
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { startRegistry, uplinkFromNpm } from "../rehearsal/registry.js";
import { assertPublishesOnlyTo, seal } from "../rehearsal/seal.js";
import { workspace } from "./workspace.js";

async function setUp() {
  const { root } = workspace({});
  const asked = [];
  const server = createServer((request, response) => {
    asked.push(`${request.method} ${request.url} ${request.headers.authorization ?? "no token"}`);
    response.writeHead(404).end("{}");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const elsewhere = `http://127.0.0.1:${server.address().port}/`;
  const npmrc = join(root, "user-npmrc");
  writeFileSync(npmrc, `@ours:registry=${elsewhere}\n${elsewhere.slice(5)}:_authToken=real`);
  vi.stubEnv("npm_config_userconfig", npmrc);
  vi.stubEnv("npm_config_registry", elsewhere);

  const { url, stop } = await startRegistry(root, "@ours", await uplinkFromNpm());
  onTestFinished(() => {
    vi.unstubAllEnvs();
    stop();
    server.close();
  });
  return { root, url, elsewhere, asked, run: seal(join(root, "home"), url, process.env.PATH) };
}

test("our scope stays in verdaccio, whatever the user's npm says, and the rest is read from npm's registry", async () => {
  const { root, url, asked, run } = await setUp();
  const cwd = join(root, "packages/tool");
  writeFileSync(join(cwd, "package.json"), '{ "name": "@ours/tool", "version": "1.0.0" }');
  await run("npm", ["publish"], { cwd });

  const statusOf = async (name) => (await fetch(new URL(name, url))).status;
  expect(await statusOf("@ours/tool")).toBe(200);
  expect(await statusOf("@ours/missing")).toBe(404);
  expect(await statusOf("theirs")).toBe(404);
  expect(asked).toEqual(["GET /theirs no token"]);
});

test("a workspace that names another registry is refused", async () => {
  const { root, url, elsewhere, run } = await setUp();
  await assertPublishesOnlyTo(url, root, run);

  writeFileSync(join(root, ".npmrc"), `@ours:registry=${elsewhere}`);
  await expect(assertPublishesOnlyTo(url, root, run)).rejects.toThrow("sets @ours:registry");

  writeFileSync(join(root, ".npmrc"), "");
  const about = { name: "fees", version: "1.0.0", publishConfig: { registry: elsewhere } };
  writeFileSync(join(root, "packages/fees/package.json"), JSON.stringify(about));
  await expect(assertPublishesOnlyTo(url, root, run)).rejects.toThrow("fees sets registry");
});
