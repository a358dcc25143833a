import { ApiError, type ManifestFunction, type ManifestModule } from "@x/descripex";
import { checkOptions } from "../options.js";
import { proseOf } from "./prose.js";
import { stemOf } from "./stem.js";
import { type WordMatches, wordIndex } from "./word-index.js";
import { wordsOf } from "./words.js";

/** A function that a search found. */
export interface SearchMatch {
  /** The full name of its module. */
  readonly module: string;
  readonly name: string;
  readonly description: string | null;
  /** Its name and params, with their types where the manifest has them. */
  readonly signature: string;
}

/** What a search takes besides its words. */
export interface SearchOptions {
  readonly limit?: number | undefined;
}

const MAX_LENGTH = 10_000;
const MAX_WORDS = 32;
const MAX_WORD_LENGTH = 40;
const DAMPING = 0.45;
const NAME_BONUS = 0.25;
const DEPRECATED_SHARE = 0.7;

/** Indexes some modules, and gives the function that searches them. */
export function searcher(
  modules: readonly ManifestModule[],
): (words: string, options?: SearchOptions) => SearchMatch[] {
  const entries = modules.flatMap(({ module, functions }) =>
    functions.filter((fn) => !fn.hints?.twinOf).map((fn) => ({ module, fn })),
  );
  const twins = new Map(
    modules.flatMap(({ functions }) => functions.map((fn) => [fn.name, fn.hints?.twinOf])),
  );
  const lookUp = wordIndex(entries.map(({ module, fn }) => proseOf(module, fn)));

  return (words, options = {}) => {
    const limit = limitOf(words, options);
    const phrase = twins.get(words.trim()) ?? words.trim();
    const terms = wordsOf(phrase.slice(0, MAX_LENGTH)).filter(
      (word) => word.length <= MAX_WORD_LENGTH,
    );
    const matches = [...new Set(terms.slice(0, MAX_WORDS))].map(lookUp);
    const scored = entries
      .map((entry, id) => ({ entry, score: scoreOf(entry.fn, id, matches) }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score);
    const named = entries.filter(({ fn }) => fn.name.toLowerCase() === phrase.toLowerCase());
    const ranked = new Set([...named, ...scored.map(({ entry }) => entry)]);
    return [...ranked].slice(0, limit).map(({ module, fn }) => ({
      module,
      name: fn.name,
      description: fn.description,
      signature: fn.spec ?? fn.signature,
    }));
  };
}

function scoreOf(fn: ManifestFunction, id: number, matches: readonly WordMatches[]): number {
  const scores = matches.flatMap((match) => match.scores.get(id) ?? []);
  if (scores.length === 0) return 0;
  // Several words that each fit a little say more than one that fits well.
  const sum = scores.reduce((total, score) => total + score ** DAMPING, 0);
  // A word of the name that nobody asked for marks a special case: addDays against addBusinessDays.
  const parts = wordsOf(fn.name).map((word) =>
    Math.max(...matches.map(({ stems }) => stems.get(stemOf(word)) ?? 0)),
  );
  const nameShare = parts.reduce((total, part) => total + part, 0) / Math.max(1, parts.length);
  return sum * (1 + NAME_BONUS * nameShare) * (fn.hints?.deprecated ? DEPRECATED_SHARE : 1);
}

function limitOf(words: unknown, options: SearchOptions): number {
  if (typeof words !== "string") throw new ApiError("invalid_arguments", "words must be a string.");
  const { limit = 10 } = checkOptions(options, ["limit"]);
  if (Number.isInteger(limit) && limit > 0) return limit;
  throw new ApiError("invalid_option", "limit must be a whole number above zero.");
}
