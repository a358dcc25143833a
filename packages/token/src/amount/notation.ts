import { invalidAmount } from "./invalid-amount.js";
import { type Decimal, type NumberStyle, needsDecimalComma, readDecimal } from "./number.js";
import { splitTokenId } from "./token-id.js";

/** An amount's text, taken apart. Only a node can say whether it suits its token. */
export interface Written {
  /** `null` in `DEED #7`. */
  readonly number: Decimal | null;
  readonly measure: "whole" | "units" | "count";
  /** A unit, a name or an address. */
  readonly word: string;
  readonly tokenId: bigint | null;
}

// Room for 255 decimals, an address and the largest token id.
const LONGEST_TEXT = 500;
const FORMS = 'Write it as in "0.1 ETH", "12.5 USDC", "DEED #7" or "3 ITEM #2".';

/** Takes an amount's text apart. Throws `invalid_amount`. */
export function readNotation(text: unknown, style?: NumberStyle): Written {
  if (typeof text !== "string" || text.length > LONGEST_TEXT) {
    throw invalidAmount("malformed", `An amount must be a short text with its unit. ${FORMS}`);
  }
  if (/^\s*[-−–(]\s*[\d.,]/.test(text)) {
    throw invalidAmount("negative", "An amount cannot be negative.");
  }
  const { digits, rest } = splitNumber(text);
  const [, measure, asset = ""] = /^(?:(units?|of)(?: |$))?(.*)$/i.exec(rest) ?? [];
  const { word, tokenId } = splitTokenId(asset);
  if (digits !== "" && word === "") {
    throw invalidAmount("no_unit", `A number alone does not say what it counts. ${FORMS}`);
  }
  const isWellFormed =
    word !== "" &&
    (digits !== "" || tokenId !== null) &&
    (measure === undefined || tokenId === null);
  if (!isWellFormed) throw invalidAmount("malformed", `That is not an amount. ${FORMS}`);
  return {
    number: digits === "" ? null : readDecimal(digits, style),
    measure: measure === undefined ? "whole" : /^of/i.test(measure) ? "count" : "units",
    word,
    tokenId,
  };
}

/** The style of a file, from its amounts, with or without their units, and from its separator. */
export function numberStyleOf(cells: Iterable<string>, hasSemicolons: boolean): NumberStyle {
  const isTelling = (cell: string): boolean => needsDecimalComma(splitNumber(cell).digits);
  return { decimalComma: hasSemicolons || [...cells].some(isTelling) };
}

/** An amount from a file, with its number written so that it needs no style to be read. */
export function plainAmount(text: string, style: NumberStyle): string {
  const { number } = readNotation(text, style);
  const { rest } = splitNumber(text);
  if (number === null) return rest;
  return `${number.whole}${number.fraction && "."}${number.fraction} ${rest}`;
}

// No name starts with a number that stands alone, so all such words at the start are the number.
function splitNumber(text: string): { digits: string; rest: string } {
  const words = text.trim().split(/\s+/);
  const first = words.findIndex((word) => !/^[\d.,'’]+$/.test(word));
  const count = first === -1 ? words.length : first;
  return { digits: words.slice(0, count).join(" "), rest: words.slice(count).join(" ") };
}
