import { discoverable, type Library, onchain } from "@x/onchain";
import { payModule } from "@x/pay";
import payManifest from "@x/pay/manifest.json" with { type: "json" };

/** Every function that the command can call: the umbrella's, and those of pay, which needs Node. */
export const library: Library = discoverable([onchain, payModule], { manifests: [payManifest] });
