import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { Asset, Entry } from "../ledger/entries.js";
import { exactAmount } from "../ledger/format.js";
import { hrefOf } from "../route.js";
import { Scroller } from "../scroller.js";
import type { DataSet } from "./data-set.js";

const PAGE_SIZE = 50;

interface Props {
  readonly data: DataSet;
  readonly entries: readonly Entry[];
  readonly asset: Asset;
  readonly follow: string | undefined;
  readonly decimals: Readonly<Record<string, number | undefined>>;
}

/** Every transfer in the order of its log, a page at a time, with amounts in full. */
export function TransferTable({ entries, asset, ...rest }: Props): VNode {
  const [isNarrowed, setNarrowed] = useState(false);
  const [page, setPage] = useState(0);
  const only = isNarrowed ? asset.key : undefined;
  const rows = useMemo(
    () => entries.filter((entry) => only === undefined || entry.asset === only),
    [entries, only],
  );
  useLayoutEffect(() => setPage(0), [rows]);
  const last = Math.ceil(rows.length / PAGE_SIZE) - 1;
  const start = page * PAGE_SIZE;
  const shown = rows.slice(start, start + PAGE_SIZE);
  const [first, end, all] = [start + 1, start + shown.length, rows.length].map((count) =>
    count.toLocaleString("en-US"),
  );
  // A disabled button would drop the focus on the step that reaches the end.
  const step = (name: string, sign: string, to: number): VNode => (
    <button
      type="button"
      aria-label={`${name} page`}
      aria-disabled={to === page}
      onClick={() => setPage(to)}
    >
      {sign}
    </button>
  );

  return (
    <section class="card stack">
      <div class="row">
        <h2>Transfers</h2>
        <label>
          <input type="checkbox" checked={isNarrowed} onChange={() => setNarrowed(!isNarrowed)} />{" "}
          Only the diagram's token
        </label>
        <nav class="row end" aria-label="Pages">
          <span class="muted" aria-live="polite">{`${first}–${end} of ${all}`}</span>
          {last > 0 && [
            step("First", "«", 0),
            step("Previous", "‹", Math.max(page - 1, 0)),
            step("Next", "›", Math.min(page + 1, last)),
            step("Last", "»", last),
          ]}
        </nav>
      </div>
      <Scroller label="Table of transfers">
        <table class="transfers">
          <thead>
            <tr>
              <th>From</th>
              <th>To</th>
              <th class="number">Amount</th>
              <th>Token</th>
              <th>Token id</th>
              <th class="number">Block</th>
              <th class="number">Log</th>
              <th>Transaction</th>
            </tr>
          </thead>
          <tbody>
            {shown.map((entry, index) => (
              <Row key={start + index} entry={entry} {...rest} />
            ))}
          </tbody>
        </table>
      </Scroller>
    </section>
  );
}

function Row(props: Omit<Props, "entries" | "asset"> & { entry: Entry }): VNode {
  const { data, entry, follow } = props;
  const { transfer, asset: token, status } = entry;
  const isCoin = transfer.tokenStandard === "erc20";
  const decimals = isCoin ? props.decimals[transfer.token] : 0;
  return (
    <tr class={status}>
      {(["from", "to"] as const).map((side) => (
        <td key={side}>
          <a href={hrefOf({ token, follow: transfer[side] })} title={transfer[side]}>
            {data.nameOf(transfer[side], side)}
          </a>
        </td>
      ))}
      <td class="number">
        {status !== "counted" && <span class="tag warning">{status}</span>}{" "}
        <span class="long">
          {transfer.amount === null ? "1 NFT" : exactAmount(transfer.amount, decimals ?? 0)}
        </span>
        {decimals === undefined && <span class="muted"> base units</span>}
      </td>
      <td>
        <a href={hrefOf({ token, follow })} title={transfer.token}>
          {data.nameOf(transfer.token)}
        </a>{" "}
        <span class="tag">{transfer.tokenStandard.replace("erc", "ERC-")}</span>
      </td>
      <td>
        <span class="long">{transfer.tokenId?.toString()}</span>
      </td>
      <td class="number">{transfer.blockNumber}</td>
      <td class="number">{transfer.logIndex}</td>
      <td>
        <span class="hash muted" title={transfer.transactionHash ?? undefined}>
          {transfer.transactionHash}
        </span>
      </td>
    </tr>
  );
}
