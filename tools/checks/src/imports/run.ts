import { ROOT } from "../workspace.js";
import { checkImports } from "./check-imports.js";

const problems = checkImports(ROOT);
for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
