import { vi } from "vitest";

/** Waits until `check` no longer throws. */
export const until = (check) => vi.waitFor(check, { timeout: 100_000, interval: 50 });
