import { createHash } from "node:crypto";
import { stat } from "node:fs/promises";
import { isDeepStrictEqual } from "node:util";
import type { Transport } from "@x/evm";
import { ApiError } from "@x/onchain/descripex";
import type { FetchFlags } from "../commands/fetch.js";
import { usageError } from "../failure.js";
import { askBlock, askChainId, askRange } from "./chain.js";
import { type Checkpoint, cannotResume, checkpointPath, loadCheckpoint } from "./checkpoint.js";
import type { Request } from "./request.js";

/** Where a run with `--out` starts. It changes no file, and refuses whatever would lose one. */
export async function planFile(
  out: string,
  { resume, overwrite }: FetchFlags,
  request: Request,
  node: Transport,
): Promise<Checkpoint> {
  const existing = await stat(out).catch(() => undefined);
  if (existing?.isFile() === false || out === "-") {
    throw usageError("--out takes a plain file. Leave it out to write to standard output.");
  }
  const saved = resume ? await loadCheckpoint(out) : undefined;
  if (saved !== undefined) return checkResume(out, saved, request, node);
  if (existing !== undefined && existing.size > 0 && !overwrite) {
    if (resume) throw cannotResume(out, "no_checkpoint", `${checkpointPath(out)} is missing.`);
    throw new ApiError("file_exists", `${out} exists. Pass --resume or --overwrite.`);
  }
  const chainId = await askChainId(node);
  const range = await askRange(node, request);
  return {
    version: 1,
    chainId,
    request,
    ...range,
    nextBlock: range.firstBlock,
    lastTransfer: null,
    transfers: 0,
    bytes: 0,
    sha256: createHash("sha256").digest("hex"),
  };
}

async function checkResume(
  out: string,
  saved: Checkpoint,
  request: Request,
  node: Transport,
): Promise<Checkpoint> {
  for (const key of Object.keys(request) as (keyof Request)[]) {
    if (isDeepStrictEqual(request[key], saved.request[key])) continue;
    const option = `--${key.replace(/[A-Z]/g, "-$&").toLowerCase()}`;
    const was = saved.request[key] ?? false;
    const how =
      was === false ? `without ${option}` : `with ${option}${was === true ? "" : ` ${was}`}`;
    throw cannotResume(out, "changed_request", `it was started ${how}. Repeat that.`);
  }
  const chainId = await askChainId(node);
  if (chainId !== saved.chainId) {
    const problem = `it is from chain ${saved.chainId}, and the node is on chain ${chainId}.`;
    throw cannotResume(out, "changed_chain", problem);
  }
  const lastBlock = await askBlock(node, saved.lastBlock.number);
  if (lastBlock === null) {
    const problem = `the node lacks its last block, ${saved.lastBlock.number}. It is behind, or on another chain.`;
    throw cannotResume(out, "changed_chain", problem);
  }
  if (lastBlock.hash === saved.lastBlock.hash) return saved;

  // The end of the range was reorganised. What is written stands if its last block does, but the
  // blocks that were empty after that may no longer be.
  const { lastTransfer, firstBlock } = saved;
  if (lastTransfer === null) return { ...saved, lastBlock, nextBlock: firstBlock };
  if ((await askBlock(node, lastTransfer.number))?.hash === lastTransfer.hash) {
    return { ...saved, lastBlock, nextBlock: lastTransfer.number + 1 };
  }
  const problem = `the node's block ${lastTransfer.number} is not the one in the file: this is another chain, or it was reorganised.`;
  throw cannotResume(out, "changed_chain", problem);
}
