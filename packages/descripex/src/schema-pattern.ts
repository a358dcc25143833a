/**
 * A schema's `pattern`, compiled. JSON Schema asks for the flag `u`, but a pattern that was written
 * without it, such as one with `\-`, is read as it was meant. Throws if it is valid in neither way.
 */
export function compilePattern(pattern: string): RegExp {
  try {
    return new RegExp(pattern, "u");
  } catch (error) {
    // Without the flag, `\p{L}` would match the text "p{L}".
    if (/\\[pPu]\{/.test(pattern)) throw error;
    return new RegExp(pattern);
  }
}
