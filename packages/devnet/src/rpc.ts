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
  return (await fetch(url, { method: "POST", headers, body: JSON.stringify(body) })).json();
}
