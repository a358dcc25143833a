import { Agent, type IncomingMessage, request } from "node:http";
import { json } from "node:stream/consumers";

// Tests make tens of thousands of requests, and fetch takes several times the CPU for each.
const agent = new Agent({ keepAlive: true });

/** One JSON-RPC request to a local node. It shares no code with the transport that it helps test. */
export async function rpc<Value = unknown>(
  url: string,
  method: string,
  params: readonly unknown[] = [],
): Promise<Value> {
  const reply = (await post(url, { jsonrpc: "2.0", id: 1, method, params })) as {
    result: Value;
    error?: { message: string };
  };
  if (reply.error !== undefined) throw new Error(`${method}: ${reply.error.message}`);
  return reply.result;
}

/** Posts JSON, and gives the JSON of the reply. */
export async function post(url: string, body: unknown): Promise<unknown> {
  const headers = { "content-type": "application/json" };
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    request(url, { method: "POST", headers, agent }, resolve)
      .on("error", reject)
      .end(JSON.stringify(body));
  });
  return json(response);
}
