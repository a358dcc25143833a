import { curveBasis, line } from "d3-shape";
import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { type Flow, shareOf, totalOf, ZERO_ADDRESS } from "../ledger/flows.js";
import { briefAmount, counted, exactAmount } from "../ledger/format.js";
import { type Arrow, type Box, layOut } from "../ledger/lay-out.js";
import { hrefOf } from "../route.js";
import { Scroller } from "../scroller.js";
import type { DataSet } from "./data-set.js";

/** Below this the labels cannot be read, so the diagram scrolls instead. */
const LEAST_SCALE = 0.8;

interface Props {
  readonly data: DataSet;
  /** The largest first. */
  readonly flows: readonly Flow[];
  readonly token: string;
  readonly follow: string | undefined;
  readonly decimals: number;
}

/** Addresses as boxes, and flows as arrows whose width grows with the amount. */
export function FlowDiagram({ data, flows, token, follow, decimals }: Props): VNode {
  const frame = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState(0);
  const [active, setActive] = useState<string>();
  useLayoutEffect(() => {
    const measure = (): void => setRoom((last) => frame.current?.clientWidth || last);
    // Within the observer's own turn, a new height would count as a loop.
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    observer.observe(frame.current as Element);
    measure();
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => setActive(undefined), [flows]);
  const { width, height, parties, arrows } = useMemo(
    () => layOut(flows, { party: data.nameOf, amount: (sum) => briefAmount(sum, decimals) }, room),
    [data, flows, decimals, room],
  );

  const scale = Math.min(1.15, Math.max(LEAST_SCALE, room / width));
  // Many flows of one size would all be drawn at full width, and hide one another.
  const [largest, quarter] = [flows[0]?.amount ?? 0n, totalOf(flows) / 4n];
  const widest = largest > quarter ? largest : quarter;
  const tell = ({ from, to, amount, count }: Flow): string =>
    `${data.nameOf(from, "from")} → ${data.nameOf(to, "to")}: ${exactAmount(amount, decimals)} in ${counted(count, "transfer")}`;
  const classOf = ({ from, to }: Flow): string => {
    const faded = active && active !== from && active !== to ? " faded" : "";
    return `${from === follow ? "out" : ""}${faded}`;
  };

  return (
    <div class="diagram" ref={frame}>
      <Scroller label="Flow diagram">
        {/* biome-ignore lint/a11y/noSvgWithoutTitle: it would show as a tooltip; the region has the name */}
        <svg width={Math.floor(width * scale)} viewBox={`0 0 ${width} ${height}`}>
          {arrows.map((arrow) => (
            <g key={arrow.flow.from + arrow.flow.to} class={`flow ${classOf(arrow.flow)}`}>
              <title>{tell(arrow.flow)}</title>
              {shapeOf(arrow, 1.5 + 9 * shareOf(arrow.flow.amount, widest))}
            </g>
          ))}
          {arrows.map(({ flow, label, ...box }) => (
            <g key={`label ${flow.from}${flow.to}`} class={`amount ${classOf(flow)}`}>
              <title>{tell(flow)}</title>
              <rect {...rectOf(box)} rx={10} />
              <text x={box.x} y={box.y}>
                {label}
              </text>
            </g>
          ))}
          {parties.map(({ id, address, label, own, ...box }) => (
            <a
              key={id}
              class={address === ZERO_ADDRESS ? "party zero" : "party"}
              href={hrefOf({ token, follow: address })}
              aria-current={address === follow}
              aria-label={`Follow ${label}${own ? ` ${own.label}` : ""}`}
              onPointerEnter={() => setActive(address)}
              onPointerLeave={() => setActive(undefined)}
              onFocus={() => setActive(address)}
              onBlur={() => setActive(undefined)}
            >
              <title>{own ? `${address}\n${tell(own.flow)}` : address}</title>
              <rect {...rectOf(box)} rx={8} />
              <text x={box.x} y={own ? box.y - 9 : box.y}>
                {label}
              </text>{" "}
              {own && (
                <text class="own" x={box.x} y={box.y + 10}>
                  {own.label}
                </text>
              )}
            </a>
          ))}
        </svg>
      </Scroller>
    </div>
  );
}

function rectOf({ x, y, width, height }: Box): Box {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

function shapeOf({ points, ...label }: Arrow, thickness: number): VNode {
  // A B-spline touches only the points that it is given three times, and it must touch its label.
  const path = points.flatMap(({ x, y }): [number, number][] =>
    Array(x === label.x && y === label.y ? 3 : 1).fill([x, y]),
  );
  const [[lastX, lastY], [x, y]] = path.slice(-2) as [[number, number], [number, number]];
  const angle = Math.atan2(y - lastY, x - lastX);
  const [length, half] = [8 + thickness * 0.7, 3.5 + thickness * 0.6];
  // The line stops where the head starts, or a thick one would blunt the tip.
  path[path.length - 1] = [x - length * Math.cos(angle), y - length * Math.sin(angle)];
  return (
    <>
      <path d={line().curve(curveBasis)(path) ?? ""} stroke-width={thickness} />
      <polygon
        points={`0,0 ${-length - 0.5},${half} ${-length - 0.5},${-half}`}
        transform={`translate(${x} ${y}) rotate(${(angle * 180) / Math.PI})`}
      />
    </>
  );
}
