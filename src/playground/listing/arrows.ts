// Branches as arrows in the listing's margin. Short ones get the inner lanes.
import { drawing, path } from "../shell/dom";
import type { Row } from "../toolchain/protocol";

const LANES = 6;
const LANE_WIDTH = 6;
const WIDTH = 48;
/** A longer branch is not drawn, in rows. */
const LONGEST = 2000;

/** Between rows, by their index. */
export interface Arrow {
  from: number;
  to: number;
  lane: number;
}

export function layOutArrows(rows: Row[], indexOf: Map<number, number>): Arrow[] {
  const length = ({ from, to }: Arrow): number => Math.abs(to - from);
  const arrows = rows
    .flatMap(({ target }, from) => {
      const to = target === null ? undefined : indexOf.get(target);
      return to === undefined ? [] : [{ from, to, lane: 0 }];
    })
    .filter((arrow) => length(arrow) <= LONGEST);
  const takenLanes = new Uint8Array(rows.length);
  for (const arrow of arrows.sort((one, other) => length(one) - length(other))) {
    const passed = takenLanes.subarray(Math.min(arrow.from, arrow.to), Math.max(arrow.from, arrow.to) + 1);
    const taken = passed.reduce((all, lanes) => all | lanes);
    while (arrow.lane < LANES - 1 && taken & (1 << arrow.lane)) arrow.lane++;
    passed.forEach((lanes, index) => (passed[index] = lanes | (1 << arrow.lane)));
  }
  return arrows;
}

/** Those that pass the rows from `first` to `last`, with `first` at the top. */
export function drawArrows(arrows: Arrow[], first: number, last: number, rowHeight: number): SVGSVGElement {
  const middle = (index: number): number => (index - first + 0.5) * rowHeight;
  const draw = ({ from, to, lane }: Arrow): SVGPathElement => {
    const [x, start, end, bend] = [WIDTH - 14 - lane * LANE_WIDTH, middle(from), middle(to), to > from ? 4 : -4];
    const line = `M${WIDTH - 3} ${start}H${x + 4}q-4 0 -4 ${bend}V${end - bend}q0 ${bend} 4 ${bend}H${WIDTH - 3}`;
    return path(to > from ? "branch" : "branch loop", `${line}m-4 -3.5l4 3.5l-4 3.5`);
  };
  const seen = arrows.filter(({ from, to }) => Math.max(from, to) >= first && Math.min(from, to) <= last);
  return drawing(...seen.map(draw));
}
