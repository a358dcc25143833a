import { api, toResult } from "@x/descripex";
import { checkManifest, type ManifestJson } from "../library/validate-manifest.js";
import { type SearchMatch, type SearchOptions, searcher } from "./searcher.js";

export const searchManifest = /* @__PURE__ */ api(
  "Search a manifest for the functions that match some words, without loading their code.",
  {
    params: {
      manifest: { description: "The parsed content of a manifest.json" },
      words: { description: "What to look for; a typo is forgiven" },
      options: {
        description: "How much to give",
        default: {},
        fields: { limit: { description: "The most matches to give", default: 10 } },
      },
    },
    returns: { type: "SearchMatch[]", description: "The matches, best first, without twins" },
    errors: {
      invalid_manifest: "The manifest is malformed",
      invalid_arguments: "The words are not a string",
      invalid_option: "An option is unknown or malformed",
    },
    examples: [{ args: { manifest: { version: "1.0", modules: [] }, words: "fee" }, result: [] }],
    effect: "pure",
  },
  (manifest: ManifestJson, words: string, options: SearchOptions = {}): SearchMatch[] =>
    searcher(checkManifest(manifest).modules)(words, options),
);

export const trySearchManifest = /* @__PURE__ */ toResult(searchManifest);
