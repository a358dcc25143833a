import { isApiError } from "@x/descripex";
import { codeOf, journalError } from "./database.js";

// A server's messages quote the URL's parts, so they are matched and never repeated. PostgreSQL gives
// the codes of its manual's appendix A. PgBouncer gives 08P01 for everything, and pg often no code.

/** What the error's code, a space and its message match; then what is wrong, and what to do. */
type Kind = readonly [pattern: RegExp, problem: string, remedy: string];

const REFUSED_PARAMETER = /^08P01 unsupported (startup parameter|options)/i;
const ASK_FOR_TLS = "Add sslmode=verify-full to the URL.";

const KINDS: readonly Kind[] = [
  [
    /^(\w*SELF_SIGNED_CERT\w*|UNABLE_TO_(GET_ISSUER_CERT\w*|VERIFY_LEAF_SIGNATURE)|CERT_UNTRUSTED) /,
    "the server's certificate is self-signed, or from an authority that is not trusted here",
    "Add sslrootcert=FILE to the URL, with the certificate of that authority.",
  ],
  [
    /^CERT_(HAS_EXPIRED|NOT_YET_VALID) /,
    "the server's certificate has expired, or is not valid yet",
    "Renew it, or set this machine's clock.",
  ],
  [
    /^ERR_TLS_CERT_ALTNAME_INVALID /,
    "the server's certificate is for another host",
    "Put the name that it was issued for in the URL.",
  ],
  [
    /^ERR_SSL_\w*ALERT_\w*(CERTIFICATE|UNKNOWN_CA)|^28000 (connection requires a valid client cert|certificate auth)/,
    "the server wants a client's certificate that it trusts",
    "Add sslcert=FILE and sslkey=FILE to the URL.",
  ],
  [
    /^ The server does not support SSL/,
    "TLS was asked for, but the server does not offer it",
    "Turn it on there, or on a network that you trust put sslmode=disable in the URL.",
  ],
  [
    /^(08P01|28000) (SSL (connection is )?required|connection is insecure)/,
    "the server requires TLS",
    ASK_FOR_TLS,
  ],
  [
    /^28000 .*pg_hba\.conf.*(no encryption|SSL off)$/,
    "the server does not admit this user from this machine without TLS",
    `${ASK_FOR_TLS} If that is refused too, add a line to its pg_hba.conf.`,
  ],
  [
    /^28000 .*pg_hba\.conf|^08P01 login rejected/,
    "the server does not admit this user from this machine",
    "Add a line to its pg_hba.conf.",
  ],
  [
    /^(ERR_(SSL|OSSL|TLS)_\w+|EPROTO|\w*CERT_\w+) |^ There was an error establishing an SSL/,
    "no TLS connection could be agreed",
    "Check the URL's port, the files that it names, and the server's certificate and TLS versions.",
  ],
  [
    /^(ENOENT|EACCES|EISDIR) \w+: .*, (open|read)\b/,
    "a file that its URL names cannot be read",
    "Check sslrootcert, sslcert and sslkey.",
  ],
  [
    /^ SASL: .*client password must be/,
    "the server wants a password",
    "Put it in the URL, or in PGPASSWORD.",
  ],
  [
    /^28P01 |^08P01 (password|SASL) authentication failed/,
    "the password is wrong, or the user is unknown",
    "Check both. In a URL, characters such as @, / and # must be percent-encoded.",
  ],
  [
    /^28000 |^08P01 (no such user|.*authentication failed)/,
    "the server does not admit this user",
    "Check the URL's user, and that it may log in.",
  ],
  [
    /^3D000 |^08P01 (no such database|database ".*" does not exist)/,
    "its database does not exist",
    "Check the name in the URL, and in a pooler's list. Create one only for a new journal.",
  ],
  [
    /^3F000 /,
    "its schema does not exist",
    "Check the search_path, and that this user may use it. Create one only for a new journal.",
  ],
  [
    /^53300 |^08P01 (no more connections allowed|client connections exceeded)/,
    "the server has too many connections",
    "Close some, or raise its limit.",
  ],
  [
    /^08P01 query_wait_timeout/,
    "the pooler had no connection free in time",
    "Check the server behind it, or raise the pool's size.",
  ],
  [
    /^08P01 (pgbouncer cannot connect|server login has been failing|client_login_timeout|server conn crashed)/,
    "the pooler cannot reach the server behind it",
    "See the pooler's log.",
  ],
  [
    /^08P01 transaction blocks not allowed/,
    "the pooler allows no transactions",
    "Set its pool_mode to transaction or session.",
  ],
  [
    REFUSED_PARAMETER,
    "the pooler refuses a parameter of the URL",
    "Remove those such as statement_timeout, and write each of its options as -c name=value.",
  ],
  [
    /^57P0[123] /,
    "the server is starting or stopping, or ended the session",
    "Wait until it is up.",
  ],
  [/^25006 /, "the server is read-only", "Connect to the primary."],
  [/^42501 /, "this user lacks a privilege", "Grant it the database, the schema and the tables."],
  [/^53100 /, "the server's disk is full", "Free some space."],
  [
    /^(42704|22023|55P02) /,
    "the server refuses a setting",
    "Check the URL's options, and PGOPTIONS.",
  ],
  [
    /^(ERR_INVALID_URL|ERR_SOCKET_BAD_PORT) |^ URI malformed/,
    "its URL is malformed",
    "In a password, characters such as @, /, % and # must be percent-encoded.",
  ],
  [/^(ENOTFOUND|EAI_AGAIN) /, "its host's name is unknown", "Check the URL, and the network."],
  [
    /^(ECONNREFUSED|ENOENT) /,
    "nothing listens at its host and port",
    "Check the URL, and that the server runs.",
  ],
  [
    /^(ETIMEDOUT|EHOSTUNREACH|ENETUNREACH) |^ (timeout expired|Query read timeout)/,
    "the server did not answer",
    "Check the URL, the network and any firewall.",
  ],
  [
    /^(ECONNRESET|EPIPE) |^ (Connection terminated|Client has encountered a connection error)/,
    "the connection broke off",
    "Check that the URL's port is PostgreSQL's, and see the server's log.",
  ],
];

function wordsOf(error: unknown): string {
  return `${codeOf(error)} ${error instanceof Error ? error.message : ""}`;
}

/** Whether a pooler refused a connection for a parameter that it cannot pass on to the server. */
export function isRefusedParameter(error: unknown): boolean {
  return REFUSED_PARAMETER.test(wordsOf(error));
}

/** A failure of the driver, the server or a pooler, in words that hold no part of the URL. */
export function translate(error: unknown): Error {
  if (isApiError(error)) return error;
  const code = codeOf(error);
  if (code === "55P03") return journalError("busy", "stayed locked by another process.");
  if (/^(42P01|42703|XX001|XX002|23...)$/.test(code)) {
    return journalError("damaged", `is damaged (PostgreSQL's code ${code}).`);
  }
  const words = wordsOf(error);
  const [, problem = "a request to its server failed", remedy = "See the server's log."] =
    KINDS.find(([pattern]) => pattern.test(words)) ?? [];
  return journalError(
    "unavailable",
    `cannot be used: ${problem}${code && ` (${code})`}. ${remedy}`,
  );
}
