import { Command } from "commander";
import about from "#package" with { type: "json" };
import { addAddress } from "./commands/address/flags.js";
import { addBalance } from "./commands/balance/flags.js";
import { addCall } from "./commands/call/flags.js";
import { addDecode } from "./commands/decode/flags.js";
import { addDescribe } from "./commands/describe/flags.js";
import { addExplain } from "./commands/explain/flags.js";
import { addFetch } from "./commands/fetch/flags.js";
import { addHistory } from "./commands/history/flags.js";
import { addManifest } from "./commands/manifest/flags.js";
import { addMcp } from "./commands/mcp/flags.js";
import { addParse } from "./commands/parse/flags.js";
import { addPay } from "./commands/pay/flags.js";
import { addPayments } from "./commands/payments/flags.js";
import { addSearch } from "./commands/search/flags.js";
import { addSend } from "./commands/send/flags.js";
import { addSign } from "./commands/sign/flags.js";
import { addStatement } from "./commands/statement/flags.js";
import { addTotals } from "./commands/totals/flags.js";
import { addValidate } from "./commands/validate/flags.js";
import { examples } from "./examples.js";
import { tell } from "./terminal/tell.js";

/** The whole command. Only flags are loaded at the start: a runner is imported when it is used. */
export function createProgram(): Command {
  const program = new Command("onchain")
    .description("Follow and move money on Ethereum without guessing.")
    .version(about.version)
    // Otherwise a call's argument "-V" after `send` would print the version.
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ outputError: (text) => tell(text.trimEnd()) })
    .addHelpText("after", examples("onchain parse logs.csv", "onchain help send"));
  const run = <Args extends unknown[]>(
    add: (program: Command) => Command,
    load: () => Promise<(...args: Args) => Promise<void>>,
  ): Command => add(program).action(async (...args) => (await load())(...(args as Args)));

  run(addBalance, async () => (await import("./commands/balance/run.js")).runBalance);
  run(addHistory, async () => (await import("./commands/history/run.js")).runHistory);
  run(addTotals, async () => (await import("./commands/totals/run.js")).runTotals);
  run(addStatement, async () => (await import("./commands/statement/run.js")).runStatement);
  run(addExplain, async () => (await import("./commands/explain/run.js")).runExplain);
  run(addParse, async () => (await import("./commands/parse/run.js")).runParse);
  run(addFetch, async () => (await import("./commands/fetch/run.js")).runFetch);
  run(addPay, async () => (await import("./commands/pay/run.js")).runPay);
  run(addPayments, async () => (await import("./commands/payments/run.js")).runPayments);
  run(addSend, async () => (await import("./commands/send/run.js")).runSend);
  run(addAddress, async () => (await import("./commands/address/run.js")).runAddress);
  run(addSign, async () => (await import("./commands/sign/run.js")).runSign);
  run(addDecode, async () => (await import("./commands/decode/run.js")).runDecode);
  run(addDescribe, async () => (await import("./commands/describe/run.js")).runDescribe);
  run(addSearch, async () => (await import("./commands/search/run.js")).runSearch);
  run(addManifest, async () => (await import("./commands/manifest/run.js")).runManifest);
  run(addValidate, async () => (await import("./commands/validate/run.js")).runValidate);
  run(addCall, async () => (await import("./commands/call/run.js")).runCall);
  run(addMcp, async () => (await import("./commands/mcp/run.js")).runMcp);
  return program;
}
