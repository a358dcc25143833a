import { fileURLToPath } from "node:url";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { expect, onTestFinished } from "vitest";

const BIN = fileURLToPath(new URL("../bin/onchain.js", import.meta.url));

/** The SDK's client on a real `onchain mcp`. The test fails if anything it hears holds a secret. */
export async function startAgent(args, { key, url }) {
  const env = {
    ...(key && { ONCHAIN_PRIVATE_KEY: key }),
    ...(url && { ETH_RPC_URL: `${url}/?k=n0de-s3cret` }),
  };
  const transport = new StdioClientTransport({
    command: process.execPath,
    args: [BIN, "mcp", ...args],
    env,
    stderr: "pipe",
  });
  const heard = [];
  transport.stderr.on("data", (chunk) => heard.push(String(chunk)));
  const client = new Client({ name: "test", version: "1" });
  onTestFinished(async () => {
    await client.close();
    expect(heard.join("")).not.toContain("n0de-s3cret");
    if (key) expect(heard.join("")).not.toContain(key.slice(2));
  });
  await client.connect(transport);
  const { tools } = await client.listTools();
  heard.push(JSON.stringify([tools, client.getInstructions()]));

  async function use(name, input, options) {
    const { content, isError = false } = await client.callTool(
      { name, arguments: input },
      undefined,
      options,
    );
    heard.push(JSON.stringify(content));
    const result = JSON.parse(content[0].text);
    expect(isError).toBe(!result.ok);
    return result;
  }
  const call = (module, name, input, options) =>
    args.includes("--flat")
      ? use(`${module}__${name}`, input, options)
      : use("call", { module, function: name, args: input }, options);
  async function value(name, input) {
    const result = await call("signer", name, input);
    expect(result).toMatchObject({ ok: true });
    return result.value;
  }
  return { tools, instructions: client.getInstructions(), heard, use, call, value };
}

/** The arguments of `sendTransaction` on anvil. */
export function payment(to, value, options = {}, calldata = "0x") {
  return { to, calldata, options: { value, nonce: "pending", chainId: 31337, ...options } };
}
