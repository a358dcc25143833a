import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** How the tests of the workspace ended. */
export interface Count {
  passed: number;
  failed: number;
  skipped: number;
}

interface Report {
  readonly success: boolean;
  readonly testResults: readonly {
    readonly status: string;
    readonly assertionResults: readonly { readonly status: string }[];
  }[];
}

/** The reports that are due from a package, by the script that it has. */
const REPORTS = { test: ["vitest.json", "slow.json"], rehearse: ["rehearsal.json"] };

function reportsDue(folder: string): string[] {
  const about = join(folder, "package.json");
  const { scripts = {} } = existsSync(about) ? JSON.parse(readFileSync(about, "utf8")) : {};
  return Object.entries(REPORTS)
    .flatMap(([script, names]) => (script in scripts ? names : []))
    .map((name) => join(folder, ".reports", name));
}

/** Adds up vitest's reports. A file or a package whose tests never ran counts as one failure. */
export function countTests(root: string): Count {
  const count = { passed: 0, failed: 0, skipped: 0 };
  const files = ["packages", "apps", "tools"]
    .map((group) => join(root, group))
    .filter(existsSync)
    .flatMap((group) => readdirSync(group).flatMap((name) => reportsDue(join(group, name))));
  for (const file of files) {
    const report: Report = existsSync(file)
      ? JSON.parse(readFileSync(file, "utf8"))
      : { success: false, testResults: [] };
    let failed = 0;
    for (const { status, assertionResults } of report.testResults) {
      const total = (wanted: string): number =>
        assertionResults.filter((each) => each.status === wanted).length;
      count.passed += total("passed");
      count.skipped += assertionResults.length - total("passed") - total("failed");
      failed += Math.max(total("failed"), status === "failed" ? 1 : 0);
    }
    count.failed += Math.max(failed, report.success ? 0 : 1);
  }
  return count;
}
