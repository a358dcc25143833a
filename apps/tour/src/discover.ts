import { onchain } from "@x/onchain";
import { heading, table } from "./print.js";

/** Walks the three levels of `describe`. */
export function discover(): void {
  heading("1. What is here?  onchain.describe()");
  table(
    onchain
      .describe()
      .map((each) => [each.shortName, `${each.functionCount} functions`, each.description ?? ""]),
  );

  heading('2. What can it do?  onchain.describe("transfer")');
  table(onchain.describe("transfer").map(({ name, description }) => [name, description ?? ""]));

  heading('3. How is it called?  onchain.describe("transfer", "parseLog")');
  const detail = onchain.describe("transfer", "parseLog");
  if (detail === null) throw new Error("The library does not describe parseLog.");
  table([
    ["spec", detail.spec ?? ""],
    ...Object.entries(detail.params).map(([name, param]) => [
      "param",
      `${name}: ${param.description}`,
    ]),
    ["returns", detail.returns?.description ?? ""],
    ...Object.entries(detail.errors).map(([code, meaning]) => ["error", `${code}: ${meaning}`]),
  ]);
}
