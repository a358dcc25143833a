// Words that hold a sentence together and say nothing of its subject.
const FILLERS =
  "a an and any are as at be by can do does for from has have how i if in into is it its me my of on or " +
  "our so some that the their them then these this to was we were what when which who will with you your";

let fillers: Set<string> | undefined;

/** The telling words of prose or of a name such as `parseERC20Log`, in lower case. */
export function wordsOf(text: string): string[] {
  fillers ??= new Set(FILLERS.split(" "));
  const spaced = text
    .replace(/['’]s\b/g, "")
    .replace(/(\p{Ll})(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, "$1$3 $2$4")
    .toLowerCase();
  return (spaced.match(/[\p{L}\p{M}]+|\p{N}+/gu) ?? []).filter((word) => !fillers?.has(word));
}

/** `word` with each pair of neighbours swapped: one slip in typing, but two edits to an index. */
export function swapsOf(word: string): string[] {
  return Array.from(
    { length: word.length - 1 },
    (_, i) => `${word.slice(0, i)}${word[i + 1]}${word[i]}${word.slice(i + 2)}`,
  );
}
