import type { FunctionDetail, ParamHint } from "@x/onchain";
import type { VNode } from "preact";
import { obstacleOf } from "./arguments.js";
import { companionHref } from "./catalogue.js";
import { RunForm } from "./run-form.js";

/** Level 3: a function's contract, and a form to run it where that is safe. */
export function FunctionPage({ module, fn }: { module: string; fn: FunctionDetail }): VNode {
  const { name, description, spec, effect, params, returns, errors, composesWith } = fn;
  const obstacle = obstacleOf(fn);
  return (
    <div class="halves">
      <article class="card stack">
        <p>
          {description} {effect && <span class="tag">{effect}</span>}
        </p>
        {spec && <pre class="spec">{spec}</pre>}
        {Object.keys(params).length > 0 && [
          <h3 key="title">Parameters</h3>,
          <Params key="list" params={params} />,
        ]}
        {returns && (
          <>
            <h3>Returns</h3>
            <dl class="terms">
              <dt>
                <code>{returns.type}</code>
              </dt>
              <dd>{returns.description}</dd>
            </dl>
          </>
        )}
        {Object.keys(errors).length > 0 && (
          <>
            <h3>Errors</h3>
            <dl class="terms">
              {Object.entries(errors).map(([code, meaning]) => (
                <div key={code}>
                  <dt>
                    <code>{code}</code>
                  </dt>
                  <dd>{meaning}</dd>
                </div>
              ))}
            </dl>
          </>
        )}
        {composesWith.length > 0 && (
          <>
            <h3>Composes with</h3>
            <p class="row">
              {composesWith.map((other) => (
                <a key={other} class="chip" href={companionHref(module, other)}>
                  {other}
                </a>
              ))}
            </p>
          </>
        )}
        <p>
          <a href={`../${BUILT.pages[`${module}.${name}`]}`}>{name} in the reference</a>
        </p>
      </article>
      <section class="card stack">
        <h3>Try it</h3>
        {obstacle ? (
          <p class="muted">This function does not run here: {obstacle}. Call it from code.</p>
        ) : (
          <RunForm key={`${module}.${name}`} module={module} fn={fn} />
        )}
      </section>
    </div>
  );
}

function Params({ params }: { params: Readonly<Record<string, ParamHint>> }): VNode {
  return (
    <dl class="terms">
      {Object.entries(params).map(([name, hint]) => (
        <div key={name}>
          <dt>
            <code>{name}</code>{" "}
            {hint.optional && (
              <span class="tag">
                {hint.default === undefined
                  ? "optional"
                  : `default ${JSON.stringify(hint.default)}`}
              </span>
            )}{" "}
            {hint.secret && <span class="tag warning">secret</span>}
          </dt>
          <dd>
            {hint.description}
            {hint.source && <p class="muted">Fetch it first from {hint.source}</p>}
            {hint.fields && <Params params={hint.fields} />}
          </dd>
        </div>
      ))}
    </dl>
  );
}
