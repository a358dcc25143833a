const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Run work that must have its say when it is stopped. A second signal ends the process at once. */
export async function interruptible<Value>(
  work: (signal: AbortSignal) => Promise<Value>,
): Promise<Value> {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  for (const name of SIGNALS) process.once(name, abort);
  try {
    return await work(controller.signal);
  } finally {
    for (const name of SIGNALS) process.off(name, abort);
  }
}
