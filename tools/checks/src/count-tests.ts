import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readWorkspace } from "./workspace.js";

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

/** The report that each script writes. */
const REPORTS = { test: "vitest.json", rehearse: "rehearsal.json" };

/** Adds up vitest's reports. A file or a package whose tests never ran counts as one failure. */
export function countTests(root: string): Count {
  const count = { passed: 0, failed: 0, skipped: 0 };
  const files = readWorkspace(root).flatMap(({ folder, scripts }) =>
    Object.entries(REPORTS)
      .filter(([script]) => scripts?.[script])
      .map(([, name]) => join(root, folder, ".reports", name)),
  );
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
