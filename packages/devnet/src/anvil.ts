import { spawn } from "node:child_process";
import { fileURLToPath } from "node:url";

/** A running anvil. */
export interface Anvil {
  readonly url: string;
  /** Resolves once anvil has ended. It also ends with this process, however that ends. */
  stop(): Promise<void>;
}

/** Starts anvil on loopback. Port 0 lets the system choose a free one, so nothing can race for it. */
export async function startAnvil(port: number, args: readonly string[]): Promise<Anvil> {
  const supervisor = fileURLToPath(new URL("../dist/supervisor.js", import.meta.url));
  const child = spawn(process.execPath, [
    supervisor,
    "--host",
    "127.0.0.1",
    "--port",
    String(port),
    ...args,
  ]);
  const ended = new Promise<void>((resolve) => child.on("close", () => resolve()));
  const stop = (): Promise<void> => {
    child.stdin.destroy();
    return ended;
  };

  const url = await new Promise<string>((resolve, reject) => {
    let [output, errors] = ["", ""];
    const look = (chunk: Buffer): void => {
      output += chunk;
      const address = /Listening on (127\.0\.0\.1:\d+)\s/.exec(output)?.[1];
      if (address === undefined) return;
      // anvil logs each request, and would block on a full pipe.
      child.stdout.off("data", look).resume();
      resolve(`http://${address}`);
    };
    child.stdout.on("data", look);
    child.stderr.on("data", (chunk: Buffer) => {
      errors = (errors + chunk).slice(-2000);
    });
    child.on("error", reject);
    void ended.then(() => reject(new Error(`anvil did not start: ${errors.trim()}`)));
  });
  return { url, stop };
}
