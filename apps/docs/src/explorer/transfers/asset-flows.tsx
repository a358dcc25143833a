import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Asset, Entry } from "../ledger/entries.js";
import { type Flow, flowsOf, shareOf, totalOf } from "../ledger/flows.js";
import { counted, exactAmount } from "../ledger/format.js";
import type { DataSet } from "./data-set.js";
import { FlowDiagram } from "./flow-diagram.js";

const LIMITS = [15, 30, 60] as const;

interface Props {
  readonly data: DataSet;
  readonly entries: readonly Entry[];
  readonly asset: Asset;
  readonly follow: string | undefined;
  readonly decimals: number | undefined;
  readonly onDecimals: (decimals: number | undefined) => void;
}

/** One token's sums and diagram. */
export function AssetFlows({ data, entries, asset, follow, decimals, onDecimals }: Props): VNode {
  const [limit, setLimit] = useState<number>(LIMITS[0]);
  const flows = useMemo(() => flowsOf(entries, asset.key), [entries, asset]);
  const drawn = useMemo(() => flows.slice(0, limit), [flows, limit]);
  const unit = asset.tokenStandard === "erc721" ? "NFTs" : decimals ? "tokens" : "base units";

  return (
    <>
      <div class="row facts">
        <dl class="row">
          {sumsOf(flows, follow).map(([name, sum]) => (
            <div key={name}>
              <dt>{`${name}, in ${unit}`}</dt>
              <dd class="sum">{exactAmount(sum, decimals ?? 0)}</dd>
            </div>
          ))}
          <div>
            <dt>{asset.tokenStandard.replace("erc", "ERC-")} contract</dt>
            <dd>{asset.token}</dd>
          </div>
          {asset.tokenId !== null && (
            <div>
              <dt>Token id</dt>
              <dd>{`${asset.tokenId}`}</dd>
            </div>
          )}
        </dl>
        {asset.tokenStandard === "erc20" && (
          <label class="decimals end">
            Decimals (logs do not tell)
            <input
              key={asset.key}
              type="number"
              min={0}
              max={255}
              placeholder="unknown"
              defaultValue={`${decimals ?? ""}`}
              onInput={({ currentTarget: { value, validity } }) =>
                onDecimals(value !== "" && validity.valid ? Number(value) : undefined)
              }
            />
          </label>
        )}
      </div>
      <div class="row">
        <p class={drawn.length < flows.length ? "caption warning" : "caption muted"}>
          {captionOf(drawn, flows)} Choose an address to follow it.
        </p>
        {flows.length > LIMITS[0] && (
          <label class="end">
            Draw at most{" "}
            <select
              value={limit}
              onChange={({ currentTarget }) => setLimit(Number(currentTarget.value))}
            >
              {LIMITS.map((each) => (
                <option key={each}>{each}</option>
              ))}
            </select>
          </label>
        )}
      </div>
      {flows.length === 0 ? (
        <p>Every transfer of this token was removed, so there is nothing to draw.</p>
      ) : (
        <FlowDiagram
          data={data}
          flows={drawn}
          token={asset.key}
          follow={follow}
          decimals={decimals ?? 0}
        />
      )}
    </>
  );
}

function sumsOf(flows: readonly Flow[], follow: string | undefined): [string, bigint][] {
  if (!follow) return [["Moved", totalOf(flows)]];
  const received = totalOf(flows.filter(({ to }) => to === follow));
  const sent = totalOf(flows.filter(({ from }) => from === follow));
  return [
    ["Received", received],
    ["Sent", sent],
    ["Net", received - sent],
  ];
}

function captionOf(drawn: readonly Flow[], flows: readonly Flow[]): string {
  const all = counted(flows.length, "flow");
  if (drawn.length === flows.length) return `${all}, each the sum from one address to another.`;
  const share = (shareOf(totalOf(drawn), totalOf(flows)) * 100).toFixed(1);
  return `Only the ${drawn.length} largest of ${all} are drawn: ${share}% of the amount. The sums and the table cover all.`;
}
