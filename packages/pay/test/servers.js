import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";

// A PostgreSQL and PgBouncers of a test's own, whose certificate, passwords and limits it chooses.

const DEBIAN = "/usr/lib/postgresql";
const FOLDERS = [
  ...(process.env.PATH ?? "").split(delimiter),
  "/usr/sbin",
  ...(existsSync(DEBIAN) ? readdirSync(DEBIAN).map((each) => join(DEBIAN, each, "bin")) : []),
];
const find = (program) => FOLDERS.map((folder) => join(folder, program)).find(existsSync);

/** Words for the title of tests that need these programs; empty if all are installed. */
export function lacking(...programs) {
  const missing = programs.filter((program) => find(program) === undefined);
  return missing.length === 0 ? "" : ` (skipped: not installed: ${missing.join(", ")})`;
}

/** A port of the loopback on which nothing listens. */
export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

// Both servers refuse to run as root.
function workplace() {
  const cwd = mkdtempSync(join(tmpdir(), "pay-server-"));
  if (process.getuid?.() !== 0) return { cwd };
  const [uid, gid] = ["-u", "-g"].map((flag) => Number(execFileSync("id", [flag, "nobody"])));
  chownSync(cwd, uid, gid);
  return { cwd, uid, gid };
}

async function serve(program, args, place, readiness, signal) {
  const child = spawn(find(program), args, { ...place, env: { LC_ALL: "C" } });
  const ended = once(child, "exit");
  let log = "";
  await new Promise((resolve, reject) => {
    child.stderr.on("data", (text) => {
      log += text;
      if (log.includes(readiness)) resolve();
    });
    ended.then(() => reject(new Error(`${program} did not start:\n${log}`)), reject);
  });
  return async () => {
    child.kill(signal);
    await ended;
    rmSync(place.cwd, { recursive: true });
  };
}

/** A server with these lines for its pg_hba.conf, and a self-signed certificate for "localhost". */
export async function startPostgres(rules) {
  const place = workplace();
  const run = (program, args) =>
    execFileSync(find(program), args.split(" "), { ...place, stdio: "pipe" });
  run("initdb", "--no-sync --locale C --encoding UTF8 --auth trust --username postgres data");
  run(
    "openssl",
    "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 1 -subj /CN=localhost -keyout data/server.key -out data/server.crt",
  );
  writeFileSync(join(place.cwd, "data/pg_hba.conf"), rules.join("\n"));
  const port = await freePort();
  const args = `-D data -p ${port} -h 127.0.0.1 -k ${place.cwd} -c ssl=on -c fsync=off`.split(" ");
  const stop = await serve("postgres", args, place, "ready to accept connections", "SIGQUIT");
  const [certificate, key] = ["crt", "key"].map((end) => join(place.cwd, `data/server.${end}`));
  return { port, certificate, key, stop };
}

/** A pooler of transactions, for one database and one user of a server. */
export async function startPgBouncer(server, { database, user, password }, settings = {}) {
  const place = workplace();
  const port = await freePort();
  const all = {
    listen_addr: "127.0.0.1",
    listen_port: port,
    unix_socket_dir: "",
    auth_type: "scram-sha-256",
    auth_file: "users.txt",
    pool_mode: "transaction",
    ...settings,
  };
  const lines = [
    "[databases]",
    `${database} = host=127.0.0.1 port=${server.port}`,
    "[pgbouncer]",
    ...Object.entries(all).map(([name, value]) => `${name} = ${value}`),
  ];
  writeFileSync(join(place.cwd, "users.txt"), `"${user}" "${password}"\n`);
  writeFileSync(join(place.cwd, "pgbouncer.ini"), `${lines.join("\n")}\n`);
  return {
    port,
    stop: await serve("pgbouncer", ["pgbouncer.ini"], place, "process up", "SIGKILL"),
  };
}
