import { onchain } from "@x/onchain";
import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { Heading } from "../heading.js";
import type { Route } from "../route.js";
import { functionHref } from "./catalogue.js";
import { FunctionPage } from "./function-page.js";
import { FunctionList, MatchList, ModuleList } from "./lists.js";

/** The three levels of `describe`, and `search`. */
export function FunctionsView({ route }: { route: Route }): VNode {
  const [words, setWords] = useState("");
  useLayoutEffect(() => setWords(""), [route.module, route.fn]);
  const module = onchain.describe().find((each) => each.module === route.module)?.module;
  const fn = module && route.fn ? onchain.describe(module, route.fn) : null;
  const isSearching = words.trim() !== "";
  const isLost = (route.module && !module) || (route.fn && !fn);

  function body(): VNode {
    if (isSearching) return <MatchList words={words} />;
    if (module === undefined) return <ModuleList />;
    return fn ? <FunctionPage module={module} fn={fn} /> : <FunctionList module={module} />;
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears the links inside
    // biome-ignore lint/a11y/useKeyWithClickEvents: Enter on a link is a click too
    <div
      class="stack"
      onClick={({ target }) => {
        // A match may be the page that is open already, and then the route does not change.
        if ((target as Element).closest("a")?.hash === location.hash) setWords("");
      }}
    >
      <input
        type="search"
        aria-label="Search functions"
        placeholder="Search: decode nft logs, speed up a transaction…"
        value={words}
        onInput={({ currentTarget }) => setWords(currentTarget.value)}
      />
      <div class="row trail">
        {!isSearching && module && <a href={functionHref()}>Modules</a>}
        {!isSearching && fn && <a href={functionHref(module)}>{module}</a>}
        <Heading subject={`${module}.${fn?.name}`}>
          {isSearching ? "Best matches" : (fn?.name ?? module ?? "Modules")}
        </Heading>
      </div>
      {isLost && <p class="problem">The link names something that this library does not have.</p>}
      {body()}
    </div>
  );
}
