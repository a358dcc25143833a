import { ApiError, describe, type FunctionDetail } from "@x/onchain/descripex";
import { didYouMean, quoteName } from "@x/onchain/toolkit";
import { manifest } from "./manifest.js";

/** A function's contract. Throws `unknown_module` or `unknown_function`. */
export function findDetail(module: string, fn: string): FunctionDetail {
  const detail = describe(manifest, module, fn);
  if (detail !== null) return detail;
  const names = describe(manifest, module).map(({ name }) => name);
  const advice = didYouMean(fn, names) || ` To list them: onchain describe ${module}`;
  throw new ApiError("unknown_function", `${module} has no function ${quoteName(fn)}.${advice}`);
}
