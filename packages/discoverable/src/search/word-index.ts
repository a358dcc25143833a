import MiniSearch from "minisearch";
import { WEIGHTS } from "./prose.js";
import { stemOf } from "./stem.js";
import { synonymsBy } from "./synonyms.js";
import { swapsOf, wordsOf } from "./words.js";

/** What one word of a question found. */
export interface WordMatches {
  /** A score for each document that has the word, or another for it, by its place in the list. */
  readonly scores: ReadonlyMap<number, number>;
  /** The stems that it was read as, each with how sure that is. */
  readonly stems: ReadonlyMap<string, number>;
}

const SYNONYM_SHARE = 0.8;

/** Indexes documents with the fields of {@link WEIGHTS}, and gives the look-up of one word. */
export function wordIndex(
  documents: readonly Readonly<Record<string, string>>[],
): (word: string) => WordMatches {
  const stemOfWord = new Map<string, string>();
  const index = new MiniSearch({
    fields: Object.keys(WEIGHTS),
    tokenize: wordsOf,
    processTerm: (word) => {
      const stem = stemOfWord.get(word) ?? stemOf(word);
      stemOfWord.set(word, stem);
      return stem;
    },
  });
  index.addAll(documents.map((fields, id) => ({ ...fields, id })));
  const known = new Set(stemOfWord.values());
  const synonyms = synonymsBy(stemOf);

  function readAs(word: string): string {
    const spellings = word.length > 3 ? [word, ...swapsOf(word)] : [word];
    const stems = spellings.map((each) => stemOf(each));
    return stems.find((stem) => known.has(stem) || synonyms.has(stem)) ?? stemOf(word);
  }

  return (word) => {
    const own = readAs(word);
    const others = [...(synonyms.get(own) ?? [])].filter((other) => known.has(other));
    const stems = new Map([[own, 1], ...others.map((other) => [other, SYNONYM_SHARE] as const)]);
    const scores = new Map<number, number>();
    for (const [stem, share] of stems) {
      // A word that we know is meant as written.
      const isUnknown = !known.has(stem) && !synonyms.has(stem);
      const hits = index.search(stem, {
        boost: WEIGHTS,
        tokenize: (text) => [text],
        processTerm: (text) => text,
        prefix: isUnknown && stem.length > 2,
        fuzzy: isUnknown && stem.length > 3 && (stem.length < 8 ? 1 : 2),
      });
      for (const { id, score } of hits)
        scores.set(id, Math.max(scores.get(id) ?? 0, share * score));
    }
    return { scores, stems };
  };
}
