import type { ServerContext } from "@modelcontextprotocol/server";

const INTERVAL_MS = 1000;

/** Waits for `work`. A client that asked for progress hears each second that it is still going. */
export async function withProgress<Value>(
  request: ServerContext["mcpReq"],
  work: Promise<Value>,
): Promise<Value> {
  const progressToken = request._meta?.progressToken;
  if (progressToken === undefined) return work;
  let progress = 0;
  const timer = setInterval(() => {
    if (request.signal.aborted) return;
    const params = { progressToken, progress: ++progress, message: "Still working" };
    // A client that has left cannot be told, and the call's own reply will find that out.
    request.notify({ method: "notifications/progress", params }).catch(() => {});
  }, INTERVAL_MS);
  try {
    return await work;
  } finally {
    clearInterval(timer);
  }
}
