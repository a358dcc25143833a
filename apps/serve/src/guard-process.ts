// The packages were not written to share a process with a server.
import { Console } from "node:console";
import { inspect } from "node:util";
import { report } from "./report.js";

// Longer than the server gives the last requests of a client that has left.
const LINGER_MS = 2000;

const { stdout, stderr } = process;
const write = stdout.write.bind(stdout);
const exit = process.exit.bind(process);
const writeToLog = stderr.write.bind(stderr);

/** Keeps what packages print out of the protocol, and lets none end the process without a word. */
export function guardProcess(): void {
  globalThis.console = new Console(stderr);
  stdout.write = writeToLog;
  process.on("unhandledRejection", (error) => {
    // Not every value can be made a string, and to throw here would end the process.
    const text = error instanceof Error ? String(error) : inspect(error);
    report(`A package left an error unhandled: ${text}`);
  });
  process.exit = (code) => {
    report(`The MCP server stops: a package called process.exit(${code ?? ""}).`);
    return exit(code);
  };
}

/** Starts a server on the real standard output, and ends the process when its client has left. */
export function takeStdio<Server>(start: () => Server): Server {
  // A package's own timers or sockets would keep the process alive for ever.
  const leave = (): unknown => setTimeout(() => write("", () => exit()), LINGER_MS).unref();
  process.stdin.once("error", leave).once("end", () => {
    report("The MCP server stops: the client has closed standard input.");
    leave();
  });
  stdout.once("error", leave);
  stdout.write = write;
  try {
    return start();
  } finally {
    stdout.write = writeToLog;
  }
}
