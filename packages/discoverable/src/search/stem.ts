import { stemmer } from "stemmer";

// The forms that a stemmer, which only trims endings, cannot trace back.
const IRREGULAR =
  "began:begin begun:begin bought:buy built:build chose:choose chosen:choose found:find gave:give " +
  "got:get held:hold hidden:hide kept:keep lost:lose made:make paid:pay ran:run sent:send shown:show " +
  "sold:sell spent:spend taken:take thrown:throw took:take written:write wrote:write children:child " +
  "indices:index people:person";

let plainForms: Map<string, string> | undefined;

/** What all the forms of a word share, such as `send` for "sending" and "sent". */
export function stemOf(word: string): string {
  plainForms ??= new Map(IRREGULAR.split(" ").map((pair) => pair.split(":") as [string, string]));
  return stemmer(plainForms.get(word) ?? word);
}
