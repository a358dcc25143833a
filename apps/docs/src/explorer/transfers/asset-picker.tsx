import type { VNode } from "preact";
import type { Asset } from "../ledger/entries.js";
import { counted } from "../ledger/format.js";
import { hrefOf } from "../route.js";
import type { DataSet } from "./data-set.js";

const CHIPS = 5;

interface Props {
  readonly data: DataSet;
  readonly assets: readonly Asset[];
  readonly current: Asset;
  readonly follow: string | undefined;
}

/** The busiest tokens as links, and all of them in a list when there are more. */
export function AssetPicker({ data, assets, current, follow }: Props): VNode {
  const nameOf = ({ token, tokenId }: Asset): string => {
    const id = `${tokenId}`.replace(/^(\d{5})\d{2,}(\d{5})$/, "$1…$2");
    return `${data.nameOf(token)}${tokenId === null ? "" : ` #${id}`}`;
  };
  return (
    <nav class="row" aria-label="Tokens">
      {assets.slice(0, CHIPS).map((asset) => (
        <a
          key={asset.key}
          class="chip"
          href={hrefOf({ token: asset.key, follow })}
          title={counted(asset.count, "transfer")}
          aria-current={asset === current}
        >
          {nameOf(asset)} <span class="count">{asset.count.toLocaleString("en-US")}</span>
        </a>
      ))}
      {assets.length > CHIPS && (
        <select
          aria-label={`All ${counted(assets.length, "token")}`}
          value={current.key}
          onChange={({ currentTarget }) =>
            location.assign(hrefOf({ token: currentTarget.value, follow }))
          }
        >
          {assets.map((asset) => (
            <option key={asset.key} value={asset.key}>
              {`${nameOf(asset)} (${asset.count})`}
            </option>
          ))}
        </select>
      )}
    </nav>
  );
}
