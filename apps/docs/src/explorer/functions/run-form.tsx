import { type CallResult, type FunctionDetail, onchain } from "@x/onchain";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Scroller } from "../scroller.js";
import { exampleTexts, readArgument } from "./arguments.js";

/** Runs a pure function through the library's own `call`. */
export function RunForm({ module, fn }: { module: string; fn: FunctionDetail }): VNode {
  const [texts, setTexts] = useState(() => exampleTexts(fn));
  const [result, setResult] = useState<CallResult>();
  const params = Object.entries(fn.params).filter(([, { schema }]) => schema !== false);

  async function run(): Promise<CallResult> {
    const args: Record<string, unknown> = {};
    for (const [name, text] of Object.entries(texts)) {
      try {
        if (text.trim() !== "") args[name] = readArgument(text);
      } catch (error) {
        const message = `${name} is not valid JSON: ${(error as Error).message}.`;
        return { ok: false, error: { code: "invalid_arguments", message } };
      }
    }
    return onchain.call(module, fn.name, args);
  }

  return (
    <form
      class="stack"
      onSubmit={async (event) => {
        event.preventDefault();
        setResult(await run());
      }}
    >
      {params.map(([name, { optional }]) => (
        <div key={name}>
          <label for={`param-${name}`}>
            <code>{name}</code> {optional && <span class="tag">optional</span>}
          </label>
          <textarea
            id={`param-${name}`}
            rows={Math.min(14, texts[name]?.split("\n").length ?? 1)}
            spellcheck={false}
            autocomplete="off"
            value={texts[name]}
            onInput={({ currentTarget }) => {
              setTexts({ ...texts, [name]: currentTarget.value });
              setResult(undefined);
            }}
          />
        </div>
      ))}
      <div class="row">
        <button type="submit" class="primary">
          Run
        </button>
        <span class="muted">Arguments are JSON. A bigint comes back as a decimal string.</span>
      </div>
      <div aria-live="polite">
        {result?.ok && (
          <Scroller label="Result">
            <pre>
              {typeof result.value === "string"
                ? result.value
                : JSON.stringify(result.value, null, 2)}
            </pre>
          </Scroller>
        )}
        {result?.ok === false && (
          <p role="alert" class="problem">
            <code>{[result.error.code, result.error.reason].filter(Boolean).join(", ")}</code>:{" "}
            {result.error.message}
          </p>
        )}
      </div>
    </form>
  );
}
