import { render, type VNode } from "preact";
import { FunctionsView } from "./functions/functions-view.js";
import { hrefOf, useRoute } from "./route.js";
import { TransfersView } from "./transfers/transfers-view.js";

function Explorer(): VNode {
  const route = useRoute();
  const isFunctions = route.view === "functions";
  // Both views stay mounted, so that a look at a function does not lose the pasted logs.
  return (
    <>
      <header class="top">
        <h1>
          <a href="../index.html">onchain</a> explorer
        </h1>
        <nav aria-label="Site">
          <a href={hrefOf({})} aria-current={isFunctions ? undefined : "page"}>
            Transfers
          </a>
          <a href={hrefOf({ view: "functions" })} aria-current={isFunctions ? "page" : undefined}>
            Functions
          </a>
          <a href="../index.html">Docs</a>
        </nav>
      </header>
      <main>
        <div hidden={isFunctions}>
          <TransfersView route={route} />
        </div>
        <div hidden={!isFunctions}>
          <FunctionsView route={route} />
        </div>
      </main>
    </>
  );
}

render(<Explorer />, document.body);
