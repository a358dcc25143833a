import { isRecord } from "@x/descripex/toolkit";
import type { Fault, Outcome } from "./fault.js";
import { refusal } from "./refusal.js";

/** What a JSON-RPC reply says. With `id`, it must be the reply to that request. */
export function readReply(reply: unknown, id?: number, retryAfter?: number): Outcome {
  if (!isRecord(reply)) return unusable("not a JSON-RPC object");
  // A gateway that refuses before it reads the request cannot know the id, and makes one up.
  if (reply.error != null) return { fault: refusal(reply.error, 200, retryAfter) };
  if (!("result" in reply)) return unusable("neither a result nor an error");
  if (id !== undefined && String(reply.id) !== String(id)) {
    return unusable("the reply to another request");
  }
  // Nethermind starts to write a long result before it knows whether it can finish it.
  const { result, _streamStatus: status = "complete" } = reply;
  if (status === "complete") return { result };
  return { fault: { reason: "truncated", delivery: "unknown", note: `status: ${status}` } };
}

/** What the reply to a batch says of each of its requests. They may come in any order. */
export function readBatchReply(
  replies: unknown,
  ids: readonly number[],
  retryAfter?: number,
): Outcome<(Outcome | undefined)[]> {
  if (Array.isArray(replies)) {
    const byId = new Map(replies.filter(isRecord).map((reply) => [String(reply.id), reply]));
    const result = ids.map((id) => {
      const reply = byId.get(String(id));
      return reply && readReply(reply, id, retryAfter);
    });
    if (result.some((outcome) => outcome !== undefined)) return { result };
  }
  const first = readReply([replies].flat()[0], undefined, retryAfter);
  return "fault" in first ? first : unusable("no reply to a batch");
}

function unusable(note: string): { fault: Fault } {
  return { fault: { reason: "bad_reply", delivery: "unknown", note } };
}
