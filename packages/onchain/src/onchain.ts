import { descripexModule } from "@x/descripex";
import descripexManifest from "@x/descripex/manifest.json" with { type: "json" };
import { discoverable, discoverableModule, type Library } from "@x/discoverable";
import discoverableManifest from "@x/discoverable/manifest.json" with { type: "json" };
import { signerModule } from "@x/signer";
import signerManifest from "@x/signer/manifest.json" with { type: "json" };
import { tokenModule } from "@x/token";
import tokenManifest from "@x/token/manifest.json" with { type: "json" };
import { transferModule } from "@x/transfer";
import transferManifest from "@x/transfer/manifest.json" with { type: "json" };
import { walletModule } from "@x/wallet";
import walletManifest from "@x/wallet/manifest.json" with { type: "json" };

/** The core packages as one library, to describe, search and call. */
export const onchain: Library = /* @__PURE__ */ discoverable(
  [descripexModule, discoverableModule, transferModule, signerModule, tokenModule, walletModule],
  {
    manifests: [
      descripexManifest,
      discoverableManifest,
      transferManifest,
      signerManifest,
      tokenManifest,
      walletManifest,
    ],
  },
);
