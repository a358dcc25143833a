import { invalidAmount } from "./invalid-amount.js";

/** How the numbers of one file are written. */
export interface NumberStyle {
  /** The file may come from where a comma marks decimals, and a point thousands. */
  readonly decimalComma: boolean;
}

/** A number that is not negative, as its digits before and after the decimal mark. */
export interface Decimal {
  readonly whole: string;
  readonly fraction: string;
}

// For each decimal mark, the ways to write what stands before it. The third with a point is India's.
const WHOLE = {
  ".": /^(\d*|[1-9]\d{0,2}([, '’])\d{3}(\2\d{3})*|[1-9]\d?(,\d\d)+,\d{3})$/,
  ",": /^(\d+|[1-9]\d{0,2}([. '’])\d{3}(\2\d{3})*)$/,
};

function readingWith(mark: "." | ",", text: string): Decimal | null {
  const [whole = "", fraction, ...more] = text.split(mark);
  const isWellFormed =
    more.length === 0 &&
    WHOLE[mark].test(whole) &&
    (fraction === undefined ? whole !== "" : /^\d+$/.test(fraction));
  return isWellFormed ? { whole: whole.replace(/\D/g, "") || "0", fraction: fraction ?? "" } : null;
}

/** The one reading of a number's text. Throws `invalid_amount` if it has none, or two. */
export function readDecimal(text: string, style?: NumberStyle): Decimal {
  const [byPoint, byComma] = [readingWith(".", text), readingWith(",", text)];
  if (byPoint === null || byComma === null || byPoint.whole === byComma.whole) {
    const reading = byPoint ?? byComma;
    if (reading !== null) return reading;
    throw invalidAmount("malformed", "The amount's number is malformed. Write it as in 1234.5.");
  }
  if (text.includes(".") && !style?.decimalComma) return byPoint;
  const [thousands, decimal] = [text.replace(/\D/, ""), text.includes(".") ? byPoint : byComma];
  // A fourth decimal, or a second, leaves one reading.
  const unmistakable = `${decimal.whole}.${decimal.fraction.replace(/0$/, "").padEnd(2, "0")}`;
  const advice = decimal.fraction.endsWith("0") ? unmistakable : `${unmistakable}0`;
  throw invalidAmount(
    "ambiguous",
    `The number ${text} has two readings. Write ${thousands} or ${advice}.`,
  );
}

/** Whether a number can only be read with a comma as its decimal mark. */
export function needsDecimalComma(text: string): boolean {
  return readingWith(".", text) === null && readingWith(",", text) !== null;
}

/** Base units as an exact decimal. ethers' `formatUnits` refuses the 81 to 255 that tokens may have. */
export function decimalText(amount: bigint, decimals: number): string {
  if (amount < 0n) return `-${decimalText(-amount, decimals)}`;
  const digits = amount.toString().padStart(decimals + 1, "0");
  const point = digits.length - decimals;
  const fraction = digits.slice(point).replace(/0+$/, "");
  return fraction === "" ? digits.slice(0, point) : `${digits.slice(0, point)}.${fraction}`;
}
