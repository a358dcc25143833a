import { didYouMean, quoteName } from "@x/descripex/toolkit";
import { type Integer, readUint } from "./integer.js";
import { invalid, kindOf } from "./invalid.js";

/** A unit of ether. */
export type Unit = "wei" | "gwei" | "ether";

/** Wei as a `bigint`, safe integer or decimal string; or `"1.5 gwei"`; or `[1.5, "gwei"]`. */
export type Amount = Integer | readonly [bigint | number | string, Unit];

const DECIMALS: Readonly<Record<Unit, number>> = { wei: 0, gwei: 9, ether: 18 };
const FORMS = 'Pass whole wei, or name the unit, as in "1.5 gwei" or [1.5, "ether"].';

// Every decimal of this many digits survives the trip through a double.
const EXACT_DIGITS = 15;

/** An amount in wei. Nothing is ever rounded. */
export function readAmount(amount: unknown, name: string): bigint {
  if (typeof amount === "bigint" || Number.isInteger(amount)) return readUint(amount, name);
  if (Array.isArray(amount) && amount.length === 2) return scale(amount[0], amount[1], name);
  if (typeof amount === "number") throw invalid(name, `is no whole number of wei. ${FORMS}`);
  if (typeof amount !== "string") throw invalid(name, `cannot be ${kindOf(amount)}. ${FORMS}`);
  if (/^-?\d+$/.test(amount)) return readUint(amount, name);
  const [, quantity, unit] = /^(-?[\d.]+) ?([a-z]+)$/i.exec(amount) ?? [];
  if (unit === undefined) throw invalid(name, `is not an amount. ${FORMS}`);
  return scale(quantity, unit, name);
}

function scale(quantity: unknown, unit: unknown, name: string): bigint {
  if (typeof unit !== "string" || !Object.hasOwn(DECIMALS, unit)) {
    const advice = didYouMean(unit, Object.keys(DECIMALS)) || ' Use "wei", "gwei" or "ether".';
    const warning = /^eth$/i.test(String(unit))
      ? " That is 10^18 wei of the chain's own coin, which is not ETH on every chain."
      : "";
    throw invalid(name, `has the unknown unit ${quoteName(unit)}.${advice}${warning}`);
  }
  const decimals = DECIMALS[unit as Unit];
  const [, whole, fraction = ""] = /^(-?\d+)(?:\.(\d+))?$/.exec(toDecimal(quantity, name)) ?? [];
  if (whole === undefined) throw invalid(name, `must have a decimal such as 1.5 before "${unit}".`);
  if (/[1-9]/.test(fraction.slice(decimals))) {
    throw invalid(name, `has more decimals than ${unit} has (${decimals}). Round it first.`);
  }
  return readUint(whole + fraction.slice(0, decimals).padEnd(decimals, "0"), name);
}

// Works on the number's shortest decimal form, since multiplying a double would round.
function toDecimal(quantity: unknown, name: string): string {
  if (typeof quantity === "string") return quantity;
  if (typeof quantity === "bigint" || Number.isSafeInteger(quantity)) return String(quantity);
  if (typeof quantity !== "number" || !Number.isFinite(quantity)) return "";
  const [mantissa = "", power] = Math.abs(quantity).toExponential().split("e");
  const digits = mantissa.replace(".", "");
  if (digits.length > EXACT_DIGITS || Number.isInteger(quantity)) {
    throw invalid(name, "has more digits than a number holds exactly. Pass it as a string.");
  }
  const exponent = Number(power);
  if (exponent >= 0) return String(quantity);
  return `${quantity < 0 ? "-" : ""}0.${"0".repeat(-exponent - 1)}${digits}`;
}
