import { type FunctionDetail, onchain } from "@x/onchain";
import type { VNode } from "preact";
import { counted } from "../ledger/format.js";
import { obstacleOf } from "./arguments.js";
import { functionHref, twinOf } from "./catalogue.js";

/** Level 1. */
export function ModuleList(): VNode {
  return (
    <ul class="modules">
      {onchain.describe().map(({ module, namespace, description, functionCount }) => (
        <li key={module}>
          <a class="card stack" href={functionHref(module)}>
            <h3>{module}</h3>
            <p>{description}</p>
            <p class="muted">
              <code>{namespace}</code> · {counted(functionCount, "function")}
            </p>
          </a>
        </li>
      ))}
    </ul>
  );
}

/** Level 2, with each `try` twin beside its function. */
export function FunctionList({ module }: { module: string }): VNode {
  const names = onchain.describe(module).map(({ name }) => name);
  return (
    <ul class="card functions">
      {names
        .filter((name) => !names.includes(twinOf(module, name) ?? ""))
        .map((name) => (
          <FunctionItem
            key={name}
            module={module}
            name={name}
            twin={names.find((other) => twinOf(module, other) === name)}
          />
        ))}
    </ul>
  );
}

/** What the library's own search finds. */
export function MatchList({ words }: { words: string }): VNode {
  const matches = onchain.search(words);
  if (matches.length === 0) return <p class="card">No function matches. Try other words.</p>;
  return (
    <ul class="card functions">
      {matches.map(({ module, name }) => (
        <FunctionItem key={`${module}.${name}`} module={module} name={name} />
      ))}
    </ul>
  );
}

function FunctionItem(props: { module: string; name: string; twin?: string | undefined }): VNode {
  const { module, name, twin } = props;
  const fn = onchain.describe(module, name) as FunctionDetail;
  return (
    <li>
      <p class="row">
        <a href={functionHref(module, name)}>
          <code>
            <strong>{name}</strong>({Object.keys(fn.params).join(", ")})
          </code>
        </a>
        {fn.effect && <span class="tag">{fn.effect}</span>}
        {obstacleOf(fn) === undefined && <span class="tag runs">runs here</span>}
        {twin && (
          <a class="end" href={functionHref(module, twin)}>
            <code>{twin}</code>
          </a>
        )}
      </p>
      <p>{fn.description}</p>
    </li>
  );
}
