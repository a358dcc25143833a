import { relative } from "node:path";
import {
  DefaultTheme,
  type DefaultThemeRenderContext,
  JSX,
  KindRouter,
  normalizePath,
  type PageEvent,
  type Reflection,
} from "typedoc";
import { isContract } from "./arrange.js";
import { ROOT } from "./folders.js";

/** The toolbar's links, from the top of the site. */
const TOOLBAR = {
  Explorer: "explorer/index.html",
  Manifest: "manifest.json",
  "llms.txt": "llms.txt",
};

/** Puts a guide where its file is, so that its address outlives a change of title. */
export class SiteRouter extends KindRouter {
  protected override getIdealBaseName(reflection: Reflection): string {
    const file = reflection.isDocument() && reflection.project.files.getReflectionPath(reflection);
    if (!file) return super.getIdealBaseName(reflection);
    return normalizePath(relative(ROOT, file))
      .replace(/README\.md$/, "index")
      .replace(/\.md$/, "");
  }
}

/** TypeDoc's own theme, with what it needs for declarations and for a site in any sub-path. */
export class SiteTheme extends DefaultTheme {
  override getRenderContext(page: PageEvent<Reflection>): DefaultThemeRenderContext {
    const context = super.getRenderContext(page);
    const { memberSignatureBody } = context;
    // The declaration tells of params and result, and TypeDoc would list them again, bare.
    context.memberSignatureBody = (signature, options) =>
      [signature, signature.parent].some(({ comment }) => comment?.summary.some(isContract))
        ? (JSX.createElement(
            JSX.Fragment,
            null,
            context.commentSummary(signature),
            context.commentTags(signature),
          ) as JSX.Element)
        : memberSignatureBody(signature, options);
    // TypeDoc writes these links as they are given, so each page needs its own way to the top.
    const links = context.options.getValue("navigationLinks");
    for (const [name, url] of Object.entries(TOOLBAR)) links[name] = context.relativeURL(url);
    return context;
  }
}
