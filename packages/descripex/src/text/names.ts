/**
 * A name from a caller, quoted for a message. Whatever does not look like a name is withheld: it
 * may be a key or a URL in the wrong position.
 */
export function quoteName(name: unknown): string {
  if (typeof name !== "string") return `(${name === null ? "null" : typeof name})`;
  const isPlain = /^[\p{L}\p{N}_$@./ -]{0,48}$/u.test(name) && !/[0-9a-f]{16}/i.test(name);
  return isPlain ? `"${name}"` : `(text of ${name.length} characters)`;
}

/** The choice that `name` most likely stands for, or `null` when none is near. */
export function nearestName(name: string, choices: Iterable<string>): string | null {
  const wanted = fold(name);
  if (wanted === "" || wanted.length > 64) return null;
  let nearest: string | null = null;
  let least = Number.POSITIVE_INFINITY;
  for (const choice of choices) {
    const folded = fold(choice);
    const distance = editDistance(wanted, folded);
    const [shorter, longer] = wanted.length < folded.length ? [wanted, folded] : [folded, wanted];
    const isTypo = distance <= Math.max(1, Math.floor(shorter.length / 3));
    const isPart = shorter.length >= 3 && longer.includes(shorter);
    if ((isTypo || isPart) && distance < least) [nearest, least] = [choice, distance];
  }
  return nearest;
}

/** ` Did you mean "x"?` to end a message with, or `""` when no choice is near. */
export function didYouMean(name: unknown, choices: Iterable<string>): string {
  const nearest = typeof name === "string" ? nearestName(name, choices) : null;
  return nearest === null ? "" : ` Did you mean "${nearest}"?`;
}

function fold(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, "");
}

// Two swapped neighbours count as one edit, since that is the commonest slip in typing.
function editDistance(a: string, b: string): number {
  let before: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        (above[j] as number) + 1,
        (row[j - 1] as number) + 1,
        (above[j - 1] as number) + (a[i - 1] === b[j - 1] ? 0 : 1),
        isSwap ? (before[j - 2] as number) + 1 : Number.POSITIVE_INFINITY,
      );
    }
    [before, above] = [above, row];
  }
  return above[b.length] as number;
}
