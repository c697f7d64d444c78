// What the source and the listing have in common: a line's colour, and the heat of its cycles.
import { counted, span } from "../shell/dom";

const COLORS = 6;
const compact = new Intl.NumberFormat("en", { notation: "compact" });

export function colorOf(line: number): string {
  return `colored color${line % COLORS}`;
}

/** Cycles, by line or by address. */
export class Heat {
  readonly isEmpty: boolean;
  private readonly cycles: Map<number | null, number>;
  private readonly most: number;

  constructor(entries: [key: number, cycles: number][]) {
    this.cycles = new Map(entries);
    this.isEmpty = entries.length === 0;
    this.most = entries.reduce((most, [, cycles]) => Math.max(most, cycles), 1);
  }

  cell(key: number | null): HTMLElement {
    const cycles = this.cycles.get(key) ?? 0;
    const cell = span("heat", cycles > 0 && compact.format(cycles));
    cell.title = counted(cycles, "cycle");
    cell.style.setProperty("--heat", String(Math.sqrt(cycles / this.most)));
    return cell;
  }
}
