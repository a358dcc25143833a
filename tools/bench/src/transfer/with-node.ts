import { fork } from "node:child_process";
import { once } from "node:events";
import type { Profile } from "./slow-node.js";

/** Runs work against a node of this profile, which ends with it. */
export async function withNode<Value>(
  profile: Profile,
  work: (rpcUrl: string) => Promise<Value>,
): Promise<Value> {
  const node = fork(new URL("slow-node.js", import.meta.url), [JSON.stringify(profile)]);
  try {
    const [rpcUrl] = await once(node, "message");
    return await work(rpcUrl);
  } finally {
    node.kill();
  }
}
