import type { Manifest } from "@x/onchain/descripex";
import umbrella from "@x/onchain/manifest.json" with { type: "json" };
import pay from "@x/pay/manifest.json" with { type: "json" };

/** The library's manifest, from the files that the builds have validated. It loads none of the code. */
export const manifest = {
  ...umbrella,
  modules: [...umbrella.modules, ...pay.modules],
} as unknown as Manifest;
