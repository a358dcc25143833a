import type { Json, JsonObject } from "@x/descripex";
import { CLASS_KEYWORD } from "@x/descripex/toolkit";
import { selectorOf } from "./selector.js";

/** A class whose instances cross the wire. */
interface WireClass {
  readonly type: "string" | "array";
  /** What a caller should give, to follow "must be". */
  readonly words: string;
  /** The instance, or `undefined` if the value stands for none. An array's items are converted. */
  readonly revive: (value: never, keywords?: JsonObject) => unknown;
}

const ISO_TIME =
  /^((?:\d{4}|[+-]\d{6})-\d\d-\d\d)(?:T(\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/i;

const CLASSES: ReadonlyMap<unknown, WireClass> = /* @__PURE__ */ new Map<unknown, WireClass>([
  [
    "Date",
    {
      type: "string",
      words: 'an ISO date or time (such as "2031-03-02T09:30:00Z")',
      revive: dateOf,
    },
  ],
  ["URL", { type: "string", words: "an absolute URL", revive: urlOf }],
  [
    "Selector",
    {
      type: "string",
      words: 'the name of a key (such as "user.age"), not code',
      revive: selectorOf,
    },
  ],
  ["Set", { type: "array", words: "an array", revive: (items: unknown[]) => new Set(items) }],
  ["Map", { type: "array", words: "an array of [key, value] pairs", revive: mapOf }],
]);

/** The class that a schema's values stand for, if any. */
export function classOf(keywords: JsonObject): WireClass | undefined {
  return CLASSES.get(keywords[CLASS_KEYWORD]);
}

/** Whether a value can be revived as the named class. Like any keyword, it passes other types. */
export function fitsClass(name: unknown, value: Json): boolean {
  const wireClass = CLASSES.get(name);
  if (wireClass?.type !== (Array.isArray(value) ? "array" : typeof value)) return true;
  return wireClass.revive(value as never) !== undefined;
}

// `new Date` alone would guess at other formats, turn 30 February into March, and read a time
// without a zone in the machine's own.
function dateOf(text: string): Date | undefined {
  const [, day, time = "00:00", zone = "Z"] = ISO_TIME.exec(text) ?? [];
  if (day === undefined || !new Date(`${day}T00:00Z`).toJSON()?.startsWith(day)) return undefined;
  const date = new Date(`${day}T${time}${zone.toUpperCase()}`);
  return Number.isNaN(date.getTime()) ? undefined : date;
}

function urlOf(text: string): URL | undefined {
  return URL.canParse(text) ? new URL(text) : undefined;
}

function mapOf(pairs: unknown[]): Map<unknown, unknown> | undefined {
  const arePairs = pairs.every((pair) => Array.isArray(pair) && pair.length === 2);
  return arePairs ? new Map(pairs as [unknown, unknown][]) : undefined;
}
