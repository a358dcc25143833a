/** Makes a node's text safe to show. */
export type Scrub = (text: string) => string;

const LONGEST_TEXT = 1000;

/** The parts of a URL that may be a credential, as written and decoded. */
export function urlSecrets(url: URL): string[] {
  const query = url.search.slice(1).split("&");
  const parts = [
    url.pathname,
    url.search,
    ...url.pathname.split("/"),
    ...query.map((pair) => pair.slice(pair.indexOf("=") + 1)),
    ...url.searchParams.values(),
    url.username,
  ];
  // Shorter parts, such as "v2" or "rpc", are no credentials and do occur in a node's words.
  return [...parts.filter((part) => part.length >= 4), url.password].flatMap((part) => [
    part,
    percentDecode(part),
  ]);
}

/** A header's value, and the token after a scheme such as `Bearer`. */
export function headerSecrets(headers: Headers): string[] {
  const values: string[] = [];
  headers.forEach((value) => {
    values.push(value, value.slice(value.lastIndexOf(" ") + 1));
  });
  return values.filter((value) => value.length >= 4);
}

/** Decodes `%41`, and leaves text with a stray `%` as it is. */
export function percentDecode(text: string): string {
  return text.replace(/(%[0-9a-f]{2})+/gi, (run) => {
    try {
      return decodeURIComponent(run);
    } catch {
      return run;
    }
  });
}

/** Gateways echo the URL or the API key in their errors, and any node can send terminal escapes. */
export function createScrub(secrets: readonly string[]): Scrub {
  return (text) => {
    const safe = hideSecrets(text, secrets)
      .replace(/\b((?:https?|wss?):\/\/)(?:[^\s/?#]*@)?([^\s/?#"']*)[^\s"']*/gi, "$1$2")
      .replace(/[\p{Cc}\p{Cf}\s]+/gu, " ")
      .trim();
    return safe.length > LONGEST_TEXT ? `${safe.slice(0, LONGEST_TEXT)}…` : safe;
  };
}

/** Text with each secret replaced, in any letter case. */
export function hideSecrets(text: string, secrets: readonly string[]): string {
  const patterns = secrets
    .filter((secret) => secret !== "")
    .sort((a, b) => b.length - a.length)
    .map((secret) => {
      const literal = secret.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
      // A short one is hidden only as a whole word, so that the words around it stay readable.
      return secret.length >= 8 ? literal : `(?<![a-z0-9])${literal}(?![a-z0-9])`;
    });
  return patterns.length === 0
    ? text
    : text.replace(new RegExp(patterns.join("|"), "gi"), "[hidden]");
}
