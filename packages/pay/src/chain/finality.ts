import {
  askBlock,
  type BlockHeader,
  isRpcFailure,
  isTransient,
  readHeader,
  requestAll,
  type Transport,
  toQuantity,
} from "@x/evm";
import type { Place } from "../entry.js";

// The most parents to follow down from the finalized block.
const LONGEST_LINK = 128;

/** The newest finalized block, or `null` if the node names none. */
export async function askFinalized(node: Transport): Promise<BlockHeader | null> {
  try {
    return await askBlock(node, "finalized");
  } catch (error) {
    if (isRpcFailure(error) && error.delivery === "refused" && !isTransient(error)) return null;
    throw error;
  }
}

/**
 * For each place, whether it is the finalized block or its ancestor; `null` if it is above that, or
 * the node did not show it. A number alone would not tell: one back end may report finality while
 * another still serves a fork that lost. So the nearer blocks are linked by their parents' hashes.
 */
export async function areUnder(
  node: Transport,
  finalized: BlockHeader,
  places: readonly Place[],
): Promise<(boolean | null)[]> {
  const isFar = (number: number): boolean => finalized.number - number > LONGEST_LINK;
  const numbers = places.map(({ blockNumber }) => blockNumber);
  const lowest = Math.min(finalized.number, ...numbers.filter((number) => !isFar(number)));
  const between = Array.from({ length: finalized.number - lowest }, (_, step) => lowest + step + 1);
  const blocks = await askLinks(node, [...between.slice(0, -1), ...numbers.filter(isFar)]);

  const hashes = new Map<number, string | undefined>([[finalized.number, finalized.hash]]);
  for (const number of between.toReversed()) {
    const block = number === finalized.number ? finalized : blocks.get(number);
    if (!block?.parentHash || block.hash !== hashes.get(number)) break;
    hashes.set(number - 1, block.parentHash);
  }
  return places.map(({ blockNumber, blockHash }) => {
    const hash = isFar(blockNumber) ? blocks.get(blockNumber)?.hash : hashes.get(blockNumber);
    return hash === undefined ? null : hash === blockHash;
  });
}

type Link = Pick<BlockHeader, "hash" | "parentHash">;

async function askLinks(node: Transport, numbers: readonly number[]): Promise<Map<number, Link>> {
  const answers = await requestAll(
    node,
    numbers.map((number) => ({
      method: "eth_getBlockByNumber",
      params: [toQuantity(number), false],
      read: (block: unknown) => block,
    })),
  );
  const links = new Map<number, Link>();
  for (const answer of answers) {
    const block = "value" in answer ? readHeader(answer.value) : undefined;
    if (block !== undefined) links.set(block.number, block);
  }
  return links;
}
