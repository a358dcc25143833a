import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import type { Route } from "../route.js";
import { type DataSet, dataSetOf, sampleSet } from "./data-set.js";
import { LedgerView } from "./ledger-view.js";
import { LogInput } from "./log-input.js";
import { Summary } from "./summary.js";

type Outcome = { readonly data: DataSet } | { readonly problem: string };

/** Logs in; who paid whom out. */
export function TransfersView({ route }: { route: Route }): VNode {
  const [outcome, setOutcome] = useState<Outcome | "reading">(() => ({ data: sampleSet() }));
  const loads = useRef(0);

  async function load(read: () => Promise<DataSet>): Promise<void> {
    const turn = ++loads.current;
    setOutcome("reading");
    location.replace("#");
    // Lets the page say that it is reading before the work holds it.
    await new Promise((resolve) => setTimeout(resolve, 20));
    const next = await read().then(
      (data) => ({ data }),
      (error: Error) => ({ problem: error.message }),
    );
    if (turn === loads.current) setOutcome(next);
  }

  const data = outcome !== "reading" && "data" in outcome ? outcome.data : undefined;
  return (
    <div class="stack">
      <LogInput
        onSources={(sources) => load(() => dataSetOf(sources))}
        onSample={() => load(async () => sampleSet())}
      />
      <div role="status" class="summary">
        {outcome === "reading" && <p>Reading…</p>}
        {data && <Summary data={data} />}
      </div>
      {outcome !== "reading" && "problem" in outcome && (
        <p role="alert" class="problem">
          {outcome.problem}
        </p>
      )}
      {data && data.entries.length > 0 && <LedgerView data={data} route={route} />}
    </div>
  );
}
