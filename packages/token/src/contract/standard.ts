import type { Hex } from "@x/evm";
import type { Question } from "../calls/call.js";
import type { TokenLabels } from "./labels.js";
import { encodeWords, readWord, SELECTORS } from "./words.js";

/** The token standards that this package reads. */
export type TokenStandard = "erc20" | "erc721" | "erc1155";

type Replies<Questions> = Readonly<Record<keyof Questions, Hex | null>>;

// Not the zero address, which many tokens refuse to speak of.
const SOMEONE = "0x000000000000000000000000000000000000dead";

function supports(interfaceId: string): Question {
  return { data: `${SELECTORS.supportsInterface}${interfaceId.padEnd(64, "0")}`, isProbe: true };
}

/** What to ask any contract, to learn its standard. */
export function standardQuestions() {
  return {
    erc721: supports("80ac58cd"),
    erc1155: supports("d9b67a26"),
    // ERC-165 reserves this id, to expose a contract that says yes to all.
    reserved: supports("ffffffff"),
    balance: { data: encodeWords(SELECTORS.balanceOf, SOMEONE) },
    supply: { data: SELECTORS.totalSupply },
    nonsense: { data: encodeWords("0xa7c3e95b", SOMEONE), isProbe: true },
  } satisfies Record<string, Question>;
}

/** The standard that the replies show, or `null` for what is no token. */
export function standardOf(
  replies: Replies<ReturnType<typeof standardQuestions>>,
  labels: TokenLabels,
): TokenStandard | null {
  if (readWord(replies.reserved) === 0n) {
    if (readWord(replies.erc1155) === 1n) return "erc1155";
    if (readWord(replies.erc721) === 1n) return "erc721";
  }
  // A precompile, or a fallback, answers a function that nobody has. Its "balance" proves nothing.
  const anything = readWord(replies.nonsense);
  const isLabelled =
    labels.symbol !== null && labels.decimals !== null && BigInt(labels.decimals) !== anything;
  if (anything !== null && !isLabelled) return null;
  return (readWord(replies.balance) ?? readWord(replies.supply)) === null ? null : "erc20";
}

/** What to ask a seeming ERC-20 without decimals: an early NFT has `balanceOf` too. */
export function earlyNftQuestions() {
  return {
    // The id of ERC-721's draft, which CryptoKitties gives.
    draft: supports("9a20483d"),
    operator: { data: encodeWords(SELECTORS.isApprovedForAll, SOMEONE, SOMEONE), isProbe: true },
  } satisfies Record<string, Question>;
}

/** Whether the replies are those of an NFT that does not declare itself by ERC-165. */
export function isEarlyNft(replies: Replies<ReturnType<typeof earlyNftQuestions>>): boolean {
  return readWord(replies.draft) === 1n || readWord(replies.operator) !== null;
}
