import { descripexModule } from "@x/descripex";
import manifest from "@x/descripex/manifest.json" with { type: "json" };
import { expectTypeOf, test } from "vitest";
import { discoverable, type Library, type SearchMatch, searchManifest } from "../index.js";

test("an imported manifest.json needs no cast", () => {
  const library = discoverable([descripexModule], { manifests: [manifest] });
  expectTypeOf(discoverable([library])).toEqualTypeOf<Library>();
  expectTypeOf(searchManifest(manifest, "docs")).toEqualTypeOf<SearchMatch[]>();
});
