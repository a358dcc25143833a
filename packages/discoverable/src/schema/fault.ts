import { ApiError } from "@x/descripex";
import { quoteName } from "@x/descripex/toolkit";

/** One thing that is wrong with a JSON value, and where. */
export type Fault = {
  /** A JSON path, such as `$.modules[0].module`. Among arguments, it starts at the param. */
  readonly path: string;
  /** What is wrong, worded to follow the path. */
  readonly message: string;
};

const FAULTS_IN_MESSAGE = 10;

/** The path of a member. A key that might be a secret in the wrong place is withheld. */
export function pathTo(path: string, key: string | number): string {
  if (typeof key === "number") return `${path}[${key}]`;
  const quoted = quoteName(key);
  if (!/^"[A-Za-z_$][\w$]*"$/.test(quoted)) return `${path}[${quoted}]`;
  return path === "" ? key : `${path}.${key}`;
}

/** An error whose message names the first faults, and whose `faults` has them all. */
export function faultError<Code extends string>(
  code: Code,
  faults: readonly Fault[],
): ApiError<Code> & { readonly faults: readonly Fault[] } {
  const lines = faults.slice(0, FAULTS_IN_MESSAGE).map(({ path, message }) => `${path} ${message}`);
  if (faults.length > lines.length) lines.push(`And ${faults.length - lines.length} more.`);
  return Object.assign(new ApiError(code, lines.join(" "), { details: { faults } }), { faults });
}
