/** Given the round's number, it prepares its input, untimed, and gives the work to time. */
export type Contender = (round: number) => () => unknown;

/**
 * Each contender's median milliseconds. They take turns within a round, so that a busy spell of the
 * machine hits them alike. A first round warms up and is not counted.
 */
export async function race<Name extends string>(
  contenders: Readonly<Record<Name, Contender>>,
  rounds = 7,
): Promise<Record<Name, number>> {
  const entries = Object.entries<Contender>(contenders).map(([name, prepare]) => ({
    name,
    prepare,
    times: [] as number[],
  }));
  for (let round = 0; round <= rounds; round++) {
    for (const { prepare, times } of entries) {
      const work = prepare(round);
      globalThis.gc?.();
      const start = performance.now();
      await work();
      if (round > 0) times.push(performance.now() - start);
    }
  }
  const medians = entries.map(({ name, times }) => [name, median(times)]);
  return Object.fromEntries(medians);
}

/** The middle value. */
export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] as number) + (sorted[Math.ceil(middle)] as number)) / 2;
}

/** Prints a Markdown table, ready for the topic's page in `docs/benchmarks`. */
export function printTable(
  header: readonly string[],
  rows: readonly (readonly (string | number)[])[],
): void {
  const lines = [header, header.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`);
  console.log(`${lines.join("\n")}\n`);
}
