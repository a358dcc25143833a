import { InvalidArgumentError } from "commander";
import { wholeNumber } from "./values.js";

/** The words that stand for a block. */
export const TAGS = ["earliest", "latest", "safe", "finalized"] as const;

/** A block's number, or a tag for one. */
export type BlockName = number | (typeof TAGS)[number];

/** A parser for an option that takes a block. */
export function blockName(text: string): BlockName {
  const tag = TAGS.find((each) => each === text);
  if (tag !== undefined) return tag;
  if (/^\d/.test(text)) return wholeNumber(0)(text);
  throw new InvalidArgumentError(`Give a block number, or ${TAGS.join(", ")}.`);
}
