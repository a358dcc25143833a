// Node warns past ten listeners on one signal, so all who wait on it share one.
const waiting = /* @__PURE__ */ new WeakMap<AbortSignal, Set<() => void>>();

/** Calls `listener` when the signal aborts, or now if it has. Gives back the way to stop waiting. */
export function onAbort(signal: AbortSignal | undefined, listener: () => void): () => void {
  if (signal?.aborted) listener();
  if (signal === undefined || signal.aborted) return () => {};
  const listeners = waiting.get(signal) ?? listenTo(signal);
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function listenTo(signal: AbortSignal): Set<() => void> {
  const listeners = new Set<() => void>();
  waiting.set(signal, listeners);
  signal.addEventListener("abort", () => {
    for (const listener of listeners) listener();
  });
  return listeners;
}

/** Resolves after some milliseconds, or as soon as the signal aborts. */
export async function sleep(milliseconds: number, signal?: AbortSignal): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let release = (): void => {};
  await new Promise<void>((resolve) => {
    timer = setTimeout(resolve, milliseconds);
    release = onAbort(signal, resolve);
  });
  clearTimeout(timer);
  release();
}

/** Milliseconds to wait after some failures in a row: it doubles, and clients fall out of step. */
export function backoff(failures: number): number {
  return Math.min(10_000, 200 * 2 ** (failures - 1)) * (0.5 + Math.random() / 2);
}
