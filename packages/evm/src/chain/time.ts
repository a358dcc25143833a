/**
 * A time, in seconds since 1970 as blocks count them. As `since` it takes timestamps from `start`
 * on, and as `until` those below `end`. The two are equal for an instant, and a day apart for a date.
 */
export interface Time {
  readonly start: number;
  readonly end: number;
  readonly isDate: boolean;
}

const DAY = 86_400;
const ISO =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?:(:\d\d)(?:[.,](\d+))?)?)?(?:Z|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)?$/i;

/** Whether a value is meant as a time, rather than as a block's number or tag. */
export function looksLikeTime(value: unknown): boolean {
  return value instanceof Date || (typeof value === "string" && /^\s*\d{4}-\d/.test(value));
}

/**
 * An ISO date or instant, which is UTC unless it has a zone, or a `Date`. For anything else it
 * throws what `fault` makes of the problem. That text follows the input's name.
 */
export function readTime(value: unknown, fault: (problem: string) => Error): Time {
  if (value instanceof Date) {
    const start = value.getTime() / 1000;
    if (Number.isNaN(start)) throw fault("is an invalid Date.");
    return { start, end: start, isDate: false };
  }
  const match = typeof value === "string" ? ISO.exec(value.trim()) : null;
  if (match === null) {
    throw fault("must be an ISO date or instant, such as 2025-03-01 or 2025-03-01T14:30:00Z.");
  }
  const [, date, clock, seconds = ":00", fraction = "0", sign, hours = 0, minutes = 0] = match;
  const written = `${date}T${clock ?? "00:00"}${seconds}`;
  const moment = new Date(`${written}Z`);
  // Date would read 30 February as a day in March.
  if (Number.isNaN(moment.getTime()) || !moment.toISOString().startsWith(written)) {
    throw fault("names a day or a time of day that does not exist.");
  }
  const offset = (sign === "-" ? -60 : 60) * (Number(hours) * 60 + Number(minutes));
  // More digits than a number holds could round up to the next second.
  const start = moment.getTime() / 1000 - offset + Number(`0.${fraction.slice(0, 6)}`);
  const isDate = clock === undefined;
  return { start, end: isDate ? start + DAY : start, isDate };
}
