import type { Transport } from "@x/evm";

/**
 * Keeps the answer to one question for each transport, and so for each call of the library, which
 * makes its own. A question that failed is asked again.
 */
export function oncePerCall<Answer>(): (
  node: Transport,
  ask: () => Promise<Answer>,
) => Promise<Answer> {
  const answers = new WeakMap<Transport, Promise<Answer>>();
  return (node, ask) => {
    const known = answers.get(node);
    if (known !== undefined) return known;
    const answer = ask();
    answers.set(node, answer);
    answer.catch(() => answers.delete(node));
    return answer;
  };
}
