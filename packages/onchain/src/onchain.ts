import { descripexModule } from "@x/descripex";
import descripexManifest from "@x/descripex/manifest.json" with { type: "json" };
import { discoverable, discoverableModule, type Library } from "@x/discoverable";
import discoverableManifest from "@x/discoverable/manifest.json" with { type: "json" };
import { signerModule } from "@x/signer";
import signerManifest from "@x/signer/manifest.json" with { type: "json" };
import { transferModule } from "@x/transfer";
import transferManifest from "@x/transfer/manifest.json" with { type: "json" };

/** The four core packages as one library, to describe, search and call. */
export const onchain: Library = /* @__PURE__ */ discoverable(
  [descripexModule, discoverableModule, transferModule, signerModule],
  { manifests: [descripexManifest, discoverableManifest, transferManifest, signerManifest] },
);
