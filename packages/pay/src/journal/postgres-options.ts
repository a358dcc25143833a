/** The settings that a connection's `options` make, and whether they say nothing else. */
export interface Settings {
  /** By name, in lower case. */
  readonly values: ReadonlyMap<string, string>;
  readonly isWhole: boolean;
}

/** Reads `-c name=value` and `--name=value` as the server does: a backslash keeps a space in a word. */
export function readSettings(options: string): Settings {
  const words = (options.match(/(?:\\.|[^\s\\])+/gs) ?? []).map((word) =>
    word.replace(/\\(.)/gs, "$1"),
  );
  const values = new Map<string, string>();
  let isWhole = true;
  for (let at = 0; at < words.length; at++) {
    const word = words[at] === "-c" ? `-c${words[++at] ?? ""}` : (words[at] as string);
    const [, name, value] = /^-[c-]([^=]+)=(.*)$/s.exec(word) ?? [];
    if (name === undefined || value === undefined) isWhole = false;
    else values.set(name.replaceAll("-", "_").toLowerCase(), value);
  }
  return { values, isWhole };
}
