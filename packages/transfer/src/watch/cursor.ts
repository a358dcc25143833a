// A cursor is a stored format, which docs/following.md describes: every later release must open
// version 1. Its fields are joined by dots:
//   version . chain id . mark of block 0 . filter . first block . next block . anchors . check
import { ApiError } from "@x/descripex";
import { bytesToHex, keccak256 } from "@x/evm";
import type { Choice, Filter } from "../filter/read-filter.js";
import { type Anchor, type Trail, thin } from "./trail.js";

/** Which chain a watch is on. */
export interface ChainName {
  readonly chainId: number;
  /** The mark of block 0, unless the node did not give it. */
  readonly genesis: string | null;
}

/** Where a watch is. */
export interface Place extends ChainName {
  /** The digest of its filter. */
  readonly filter: string;
  readonly firstBlock: number;
  /** The transfers of every block from `firstBlock` to just before this one have been given. */
  readonly nextBlock: number;
}

/** What a cursor holds. */
export interface Cursor extends Place {
  readonly anchors: readonly Anchor[];
}

const VERSION = 1;
const KEPT_WHOLE = 64;
// An anchor takes at most 29 characters, so this keeps a cursor under 4,000.
const MOST_ANCHORS = 132;
const LAYOUT =
  /^1\.(\d+)\.([\da-f]{16}|)\.([\da-f]{16})\.(\d+)\.(\d+)\.([\da-z_-]*)\.([\da-f]{8})$/;

/** The cursor for a place. */
export function writeCursor(place: Place, trail: Trail): string {
  const { chainId, genesis, filter, firstBlock, nextBlock } = place;
  const last = nextBlock - 1;
  // Where the last block has no anchor of its own, the next one above vouches for it.
  const vouching = last < firstBlock ? [] : trail.from(last).slice(0, 1);
  const anchors = thin([...trail.below(last), ...vouching], KEPT_WHOLE, trail.final).slice(
    -MOST_ANCHORS,
  );
  const steps = anchors.map(
    ({ number, mark }, i) => `${(number - (anchors[i - 1]?.number ?? 0)).toString(36)}-${mark}`,
  );
  const fields = [VERSION, chainId, genesis ?? "", filter, firstBlock, nextBlock, steps.join("_")];
  const body = fields.join(".");
  return `${body}.${checksum(body)}`;
}

/** What a cursor holds. Throws `invalid_option` unless it is whole, and of this filter. */
export function readCursor(text: string, filter: string): Cursor {
  const [, chainId, genesis, ownFilter, first, next, steps, check] = LAYOUT.exec(text) ?? [];
  if (Number(/^(\d{1,3})\./.exec(text)?.[1]) > VERSION) {
    throw invalidCursor("newer_version", "was written by a newer release. Upgrade @x/transfer.");
  }
  if (check !== checksum(text.slice(0, -9))) {
    const problem =
      "is damaged, or no cursor. Store an event's cursor whole: it may have 4,000 characters.";
    throw invalidCursor("damaged", problem);
  }
  if (ownFilter !== filter) {
    const problem = "comes from a watch with another filter. Use that filter, or start afresh.";
    throw invalidCursor("other_filter", problem);
  }
  let number = 0;
  const anchors = (steps ? steps.split("_") : []).map((step) => {
    const [distance = "", mark = ""] = step.split("-");
    number += Number.parseInt(distance, 36);
    return { number, mark };
  });
  const blocks = { firstBlock: Number(first), nextBlock: Number(next) };
  return { chainId: Number(chainId), genesis: genesis || null, filter, ...blocks, anchors };
}

/** The same for all filters that mean the same, whatever their blocks and the order of their lists. */
export function digestFilter(filter: Filter, keepsEther: boolean): string {
  const spell = (choice: Choice): string => (choice === null ? "*" : [...choice].sort().join());
  const { address, from, to, account, topics, standards } = filter;
  const places = [0, 1, 2, 3].map((place) => topics[place] ?? null);
  const choices = [address, from, to, account, ...places].map(spell);
  const spelling = [...choices, [...new Set(standards)].sort().join(), keepsEther].join(";");
  return bytesToHex(keccak256(new TextEncoder().encode(spelling)).subarray(0, 8)).slice(2);
}

/** The error for a cursor that cannot be used. `problem` follows its name. */
export function invalidCursor(reason: string, problem: string): ApiError<"invalid_option"> {
  return new ApiError("invalid_option", `The option "cursor" ${problem}`, {
    reason,
    details: { option: "cursor" },
  });
}

// FNV-1a. It only has to notice a cursor that was cut or edited, and it runs for every event.
function checksum(text: string): string {
  let sum = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) sum = Math.imul(sum ^ text.charCodeAt(i), 0x01000193);
  return (sum >>> 0).toString(16).padStart(8, "0");
}
