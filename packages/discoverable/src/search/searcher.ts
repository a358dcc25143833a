import { ApiError, type ManifestModule, type ParamHint } from "@x/descripex";
import MiniSearch from "minisearch";
import { stemmer } from "stemmer";
import { checkOptions } from "../options.js";
import { swapsOf, wordsOf } from "./words.js";

/** A function that a search found. */
export interface SearchMatch {
  /** The full name of its module. */
  readonly module: string;
  readonly name: string;
  readonly description: string | null;
}

/** What a search takes besides its words. */
export interface SearchOptions {
  readonly limit?: number | undefined;
}

const WEIGHTS = { name: 2, description: 1.5, module: 0.4, params: 0.4, returns: 0.5 };
const MAX_WORDS = 32;
const MAX_WORD_LENGTH = 40;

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
  const stems = new Set<string>();
  const index = new MiniSearch({
    fields: Object.keys(WEIGHTS),
    tokenize: wordsOf,
    processTerm: (word) => {
      const stem = stemmer(word);
      stems.add(stem);
      return stem;
    },
  });
  index.addAll(
    entries.map(({ module, fn }, id) => ({
      id,
      name: fn.name,
      description: fn.description ?? "",
      module,
      params: textOf(fn.hints?.params),
      returns: fn.hints?.returns?.description ?? "",
    })),
  );

  function stemOf(word: string): string {
    const spellings = word.length > 3 ? [word, ...swapsOf(word)] : [word];
    return spellings.map((each) => stemmer(each)).find((stem) => stems.has(stem)) ?? stemmer(word);
  }

  return (words, options = {}) => {
    const limit = limitOf(words, options);
    const phrase = twins.get(words.trim()) ?? words.trim();
    const terms = wordsOf(phrase).filter((word) => word.length <= MAX_WORD_LENGTH);
    const hits = index.search([...new Set(terms.slice(0, MAX_WORDS).map(stemOf))].join(" "), {
      boost: WEIGHTS,
      tokenize: (text) => text.split(" "),
      processTerm: (stem) => stem,
      // A word that the library uses is meant as written.
      prefix: (stem) => !stems.has(stem) && stem.length > 2,
      fuzzy: (stem) => (stems.has(stem) || stem.length < 4 ? false : stem.length < 8 ? 1 : 2),
    });
    const named = entries.filter(({ fn }) => fn.name.toLowerCase() === phrase.toLowerCase());
    const ranked = new Set([...named, ...hits.flatMap((hit) => entries[hit.id] ?? [])]);
    return [...ranked]
      .slice(0, limit)
      .map(({ module, fn }) => ({ module, name: fn.name, description: fn.description }));
  };
}

function limitOf(words: unknown, options: SearchOptions): number {
  if (typeof words !== "string") throw new ApiError("invalid_arguments", "words must be a string.");
  const { limit = 10 } = checkOptions(options, ["limit"]);
  if (Number.isInteger(limit) && limit > 0) return limit;
  throw new ApiError("invalid_option", "limit must be a whole number above zero.");
}

function textOf(params: Readonly<Record<string, ParamHint>> = {}): string {
  return Object.entries(params)
    .map(([name, param]) => `${name} ${param.description} ${textOf(param.fields)}`)
    .join(" ");
}
