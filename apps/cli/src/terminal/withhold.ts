// Longer than an address, so that a key with digits missing is caught too.
const KEY_LIKE = /[0-9a-f]{41,}/gi;
const SEED_PHRASE = /[a-z]{3,8}(?:\s+[a-z]{3,8}){11,}/g;
const URL_LIKE = /[a-z][a-z0-9+]{0,15}:\/\/\S+/gi;
const SECRET_OPTION = /^--?[\w-]*(?:key|pass|secret|header|rpc|url|mnemonic)[\w-]*=(.+)/is;

/**
 * Take out of `text` whatever was typed in `args` and may be a secret. A hash looks the same as a
 * key, so what tells them apart is that the user typed it.
 */
export function withhold(text: string, args: readonly string[]): string {
  let shown = text;
  for (const arg of args) {
    const value = SECRET_OPTION.exec(arg)?.[1];
    if (value !== undefined) shown = shown.replaceAll(`=${value}`, "=(withheld)");
    for (const secret of [URL_LIKE, SEED_PHRASE].flatMap((kind) => arg.match(kind) ?? [])) {
      shown = shown.replaceAll(secret, "(withheld)");
    }
  }
  const typed = args.join(" ").toLowerCase();
  return shown.replace(/(?:0x)?([0-9a-f]{16,})/gi, (found, digits: string) =>
    (typed.match(KEY_LIKE) ?? []).some((run) => isPartOf(run, digits.toLowerCase()))
      ? "(withheld)"
      : found,
  );
}

// A message may quote only the start of a value. An address inside calldata is no secret.
function isPartOf(run: string, digits: string): boolean {
  return run.startsWith(digits) || digits.includes(run);
}
