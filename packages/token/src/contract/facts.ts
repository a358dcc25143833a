import type { Address, BlockTag, Transport } from "@x/evm";
import { callEach } from "../calls/call-many.js";
import { readLabels, type TokenLabels } from "./labels.js";
import {
  earlyNftQuestions,
  isEarlyNft,
  standardOf,
  standardQuestions,
  type TokenStandard,
} from "./standard.js";
import { SELECTORS } from "./words.js";

/** What an amount of a token needs to know of it. */
export interface TokenFacts extends TokenLabels {
  readonly address: Address;
  /** `null` for what is no token. */
  readonly standard: TokenStandard | null;
}

/** The facts of these addresses, in order. A contract's failure is a `null`; a node's is thrown. */
export async function askFacts(
  transport: Transport,
  addresses: readonly Address[],
  block: number | BlockTag,
): Promise<TokenFacts[]> {
  const questions = {
    symbol: { data: SELECTORS.symbol },
    decimals: { data: SELECTORS.decimals },
    ...standardQuestions(),
  };
  const facts = (await callEach(transport, addresses, questions, block)).map((replies, index) => {
    const labels = readLabels(replies);
    return {
      address: addresses[index] as Address,
      standard: standardOf(replies, labels),
      ...labels,
    };
  });

  const doubtful = facts.filter(({ standard, decimals }) => standard === "erc20" && !decimals);
  const targets = doubtful.map(({ address }) => address);
  const replies = await callEach(transport, targets, earlyNftQuestions(), block);
  const nfts = new Set(targets.filter((_, index) => replies[index] && isEarlyNft(replies[index])));
  return facts.map((each) => (nfts.has(each.address) ? { ...each, standard: "erc721" } : each));
}
