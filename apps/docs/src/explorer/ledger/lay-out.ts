import {
  type EdgeLabel,
  Graph,
  type GraphLabel,
  layout,
  type NodeLabel,
  type Point,
} from "@dagrejs/dagre";
import { type Flow, ZERO_ADDRESS } from "./flows.js";

/** Of the monospaced labels, in pixels. */
const CHARACTER_WIDTH = 7.3;

/** A rectangle around its centre. */
export interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

/** An address in the diagram. */
interface Party extends Box {
  readonly id: string;
  readonly address: string;
  readonly label: string;
  /** What it paid itself, which is written in its box. */
  readonly own: { readonly flow: Flow; readonly label: string } | undefined;
}

/** A flow in the diagram. The box is its label's. */
export interface Arrow extends Box {
  readonly flow: Flow;
  readonly label: string;
  readonly points: readonly Point[];
}

/** Where everything stands. */
export interface Diagram {
  readonly width: number;
  readonly height: number;
  readonly parties: readonly Party[];
  readonly arrows: readonly Arrow[];
}

/** How addresses and amounts are written. */
export interface Labels {
  party(address: string, side: "from" | "to"): string;
  amount(amount: bigint): string;
}

/** Lays flows out from left to right, or downwards if that fits `room` pixels better. */
export function layOut(flows: readonly Flow[], labels: Labels, room: number): Diagram {
  const across = layOutTowards("LR", flows, labels);
  if (across.width * 0.85 <= room) return across;
  const down = layOutTowards("TB", flows, labels);
  return down.width < across.width ? down : across;
}

function layOutTowards(rankdir: "LR" | "TB", flows: readonly Flow[], labels: Labels): Diagram {
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>();
  graph.setGraph({ rankdir, nodesep: 20, edgesep: 14, ranksep: 56, marginx: 12, marginy: 12 });
  const parties = new Map<string, Omit<Party, keyof Box>>();
  const arrows = flows.flatMap((flow) => {
    const [from, to] = (["from", "to"] as const).map((side) => {
      const address = flow[side];
      // Mints and burns have a box each, or every burn would look like a loop.
      const id = address === ZERO_ADDRESS ? side : address;
      const label = labels.party(address, side);
      if (!parties.has(id)) parties.set(id, { id, address, label, own: undefined });
      return parties.get(id) as Party;
    }) as [Party, Party];
    const label = labels.amount(flow.amount);
    if (from.id !== to.id) return [{ flow, label, v: from.id, w: to.id }];
    parties.set(from.id, { ...from, own: { flow, label: `${label} to itself` } });
    return [];
  });

  for (const { id, label, own } of parties.values()) {
    const characters = Math.max(label.length, own?.label.length ?? 0);
    graph.setNode(id, { width: characters * CHARACTER_WIDTH + 28, height: own ? 56 : 38 });
  }
  for (const { v, w, label } of arrows) {
    graph.setEdge(v, w, { width: label.length * CHARACTER_WIDTH + 12, height: 20, labelpos: "c" });
  }
  layout(graph);

  const { width = 0, height = 0 } = graph.graph();
  return {
    width,
    height,
    parties: [...parties.values()].map((party) => ({ ...boxOf(graph.node(party.id)), ...party })),
    arrows: arrows.map(({ flow, label, v, w }) => {
      const edge = graph.edge(v, w);
      return { ...boxOf(edge), flow, label, points: edge.points ?? [] };
    }),
  };
}

function boxOf({ x = 0, y = 0, width = 0, height = 0 }: NodeLabel | EdgeLabel): Box {
  return { x, y, width, height };
}
