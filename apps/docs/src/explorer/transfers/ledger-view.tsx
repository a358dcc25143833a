import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Heading } from "../heading.js";
import { assetsOf } from "../ledger/entries.js";
import { hrefOf, type Route } from "../route.js";
import { AssetFlows } from "./asset-flows.js";
import { AssetPicker } from "./asset-picker.js";
import type { DataSet } from "./data-set.js";
import { TransferTable } from "./transfer-table.js";

/** The diagram and the table, of all addresses or of the one that is followed. */
export function LedgerView({ data, route }: { data: DataSet; route: Route }): VNode {
  const { follow } = route;
  const [decimals, setDecimals] = useState<Readonly<Record<string, number | undefined>>>(
    data.decimals,
  );
  const entries = useMemo(
    () =>
      data.entries.filter(
        ({ transfer }) => !follow || transfer.from === follow || transfer.to === follow,
      ),
    [data, follow],
  );
  const assets = useMemo(() => assetsOf(entries), [entries]);
  const asset = assets.find(({ key }) => key === route.token) ?? assets[0];

  return (
    <>
      <section class="card stack">
        <div class="row">
          <Heading subject={follow ?? ""}>
            {follow && asset ? `Following ${data.nameOf(follow)}` : "Who paid whom"}
          </Heading>
          {follow && <code class="muted">{follow}</code>}
          {follow && (
            <a class="end" href={hrefOf({ token: asset?.key })}>
              Show everyone
            </a>
          )}
        </div>
        {asset === undefined ? (
          <p>These logs hold no transfer from or to this address.</p>
        ) : (
          <>
            <AssetPicker data={data} assets={assets} current={asset} follow={follow} />
            <AssetFlows
              data={data}
              entries={entries}
              asset={asset}
              follow={follow}
              decimals={asset.tokenStandard === "erc20" ? decimals[asset.token] : undefined}
              onDecimals={(value) => setDecimals({ ...decimals, [asset.token]: value })}
            />
          </>
        )}
      </section>
      {asset && (
        <TransferTable
          data={data}
          entries={entries}
          asset={asset}
          follow={follow}
          decimals={decimals}
        />
      )}
    </>
  );
}
