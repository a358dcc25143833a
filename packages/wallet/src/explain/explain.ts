import { ApiError, api, toResult } from "@x/descripex";
import { checkOptions, isRecord } from "@x/descripex/toolkit";
import { bytesToHex, type Hex, isHex } from "@x/evm";
import type { TokenOptions } from "@x/token";
import {
  amountErrors,
  nameErrors,
  nodeErrors,
  openTokens,
  type Tokens,
  tokenFields,
} from "@x/token/toolkit";
import { assemble } from "./assemble.js";
import type { Explanation } from "./explanation.js";
import { forecast } from "./forecast.js";
import { askTransaction, findTransaction, type Known } from "./look-up.js";
import { minedOutcome } from "./mined.js";
import { readSignedBytes } from "./signed-bytes.js";
import { invalidTransaction, type Subject } from "./subject.js";
import { readUnsignedCall, type UnsignedCall } from "./unsigned-call.js";

export const explain = /* @__PURE__ */ api(
  "Explain in words what a transaction did or why it failed, from its hash; or simulate one before it is sent, to see what it would move, approve and cost, and whether it would revert.",
  {
    params: {
      transaction: {
        description:
          'A hash; signed bytes of any type; or { from, to, data?, value? } with names or addresses, and a value such as "0.1 ETH"',
      },
      options: { description: "The node and the names", fields: tokenFields },
    },
    returns: {
      type: "Explanation",
      description:
        "Its status, a one-line summary, movements, approvals, fee, revertReason, warnings, and notes on what the node could not show",
    },
    errors: {
      invalid_transaction: "It is malformed, has no signature, or is signed for another chain",
      unknown_transaction: "The node knows no transaction with this hash",
      ...amountErrors,
      ...nameErrors,
      ...nodeErrors,
    },
    effect: "read",
  },
  async (
    transaction: string | Uint8Array | UnsignedCall,
    options: TokenOptions,
  ): Promise<Explanation> => {
    const given = transaction instanceof Uint8Array ? bytesToHex(transaction) : transaction;
    if (!isHex(given) && !isRecord(given)) {
      throw invalidTransaction(
        "malformed",
        "The transaction must be a hash or signed bytes, as 0x hex, or { from, to, data, value }.",
      );
    }
    const tokens = await openTokens(checkOptions(options, tokenFields));
    if (!isHex(given))
      return explainUnsent(tokens, await readUnsignedCall(tokens, given as UnsignedCall));
    return isHex(given, 32) ? explainHash(tokens, given) : explainSigned(tokens, given);
  },
);

export const tryExplain = /* @__PURE__ */ toResult(explain);

async function explainHash(tokens: Tokens, hash: Hex): Promise<Explanation> {
  const known = await findTransaction(tokens.transport, hash.toLowerCase() as Hex);
  if (known !== null) return explainKnown(tokens, known);
  throw new ApiError(
    "unknown_transaction",
    `This node of chain ${tokens.chainId} knows no transaction with that hash. It may be on another chain, dropped or replaced, or older than the node keeps.`,
  );
}

async function explainSigned(tokens: Tokens, bytes: Hex): Promise<Explanation> {
  const { chainId, ...subject } = readSignedBytes(bytes);
  if (chainId !== 0n && chainId !== BigInt(tokens.chainId)) {
    throw invalidTransaction(
      "wrong_chain",
      `The bytes are signed for chain ${chainId}, and the node is on chain ${tokens.chainId}.`,
    );
  }
  const known = await askTransaction(tokens.transport, subject.terms?.hash as Hex);
  if (known !== null) return explainKnown(tokens, known);
  const explanation = await explainUnsent(tokens, subject);
  if (chainId === 0n) explanation.notes.push("It names no chain, so it is valid on others too.");
  return explanation;
}

async function explainKnown(tokens: Tokens, { subject, proof }: Known): Promise<Explanation> {
  const outcome =
    proof === null
      ? await forecast(tokens, subject, true)
      : await minedOutcome(tokens, subject.call, proof);
  return assemble(tokens, subject.call, outcome);
}

async function explainUnsent(tokens: Tokens, subject: Subject): Promise<Explanation> {
  return assemble(tokens, subject.call, await forecast(tokens, subject, false));
}
