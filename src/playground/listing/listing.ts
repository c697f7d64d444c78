import { byId, classes, element, span } from "../shell/dom";
import type { Place, Row } from "../toolchain/protocol";
import { type Arrow, drawArrows, layOutArrows } from "./arrows";
import { colorOf, Heat } from "./paint";

/** In pixels, as `--row` in the styles. */
const ROW_HEIGHT = 20;
const INDENTATION = 4;
const COMMENT_COLUMN = 16;

export interface ListingListener {
  onPoint(row: Row | null, isCursor: boolean): void;
  onBreakpoint(row: Row): void;
}

export interface ListingMarks {
  isColored: boolean;
  linked: Place | null;
  /** An address. */
  current: number | null;
  breakpoints: Set<number>;
  heat: Heat;
}

/** The listing. It may have a million rows, so only those in view are drawn. */
export class ListingView {
  private readonly pane = byId("listing");
  private rows: Row[] = [];
  private indexOf = new Map<number, number>();
  private arrows: Arrow[] = [];
  private cursor = -1;
  private pointed = -1;
  private marks: ListingMarks = {
    isColored: true,
    linked: null,
    current: null,
    breakpoints: new Set(),
    heat: new Heat([]),
  };

  constructor(private readonly listener: ListingListener) {
    this.pane.onscroll = () => this.draw();
    this.pane.onkeydown = (event) => this.press(event);
    this.pane.onmousemove = (event) => this.point(this.indexAt(event));
    this.pane.onmouseleave = () => this.point(-1);
    this.pane.onmousedown = (event) => this.click(event);
    new ResizeObserver(() => this.draw()).observe(this.pane);
  }

  show(rows: Row[]): void {
    this.rows = rows;
    this.indexOf = new Map(rows.flatMap(({ address }, index) => (address === null ? [] : [[address, index]])));
    this.arrows = layOutArrows(rows, this.indexOf);
    this.cursor = Math.min(this.cursor, rows.length - 1);
    byId("listing-space").style.height = `${rows.length * ROW_HEIGHT}px`;
    this.draw();
  }

  mark(changed: Partial<ListingMarks>): void {
    Object.assign(this.marks, changed);
    this.draw();
  }

  rowAt(address: number): Row | undefined {
    return this.rows[this.indexOf.get(address) ?? -1];
  }

  revealAddress(address: number): void {
    this.reveal(this.indexOf.get(address) ?? -1);
  }

  revealSource(place: Place): void {
    this.reveal(this.rows.findIndex((row) => isSamePlace(row.source, place)));
  }

  private reveal(index: number): void {
    const [top, { scrollTop, clientHeight }] = [index * ROW_HEIGHT, this.pane];
    if (index >= 0 && (top < scrollTop || top + 2 * ROW_HEIGHT > scrollTop + clientHeight)) {
      this.pane.scrollTop = top - clientHeight / 3;
      this.draw();
    }
  }

  private indexAt(event: MouseEvent): number {
    return Math.floor((event.clientY - byId("listing-space").getBoundingClientRect().top) / ROW_HEIGHT);
  }

  private point(index: number): void {
    if (index !== this.pointed) this.listener.onPoint(this.rows[index] ?? null, false);
    this.pointed = index;
  }

  private click(event: MouseEvent): void {
    const [row, target] = [this.rows[this.indexAt(event)], event.target as Element];
    if (!row || target === this.pane) return;
    if (target.closest(".address")) this.listener.onBreakpoint(row);
    else this.moveCursor(this.indexAt(event));
    // The row under the pointer has been drawn anew, so the browser no longer knows what to focus.
    this.pane.focus({ preventScroll: true });
    event.preventDefault();
  }

  private press(event: KeyboardEvent): void {
    const distance = { ArrowUp: -1, ArrowDown: 1, PageUp: -15, PageDown: 15 }[event.key];
    const row = this.rows[this.cursor];
    if (distance) this.moveCursor(Math.max(0, Math.min(this.cursor + distance, this.rows.length - 1)));
    else if (row && (event.key === "F9" || event.key === " ")) this.listener.onBreakpoint(row);
    else return;
    event.preventDefault();
  }

  private moveCursor(index: number): void {
    this.cursor = index;
    this.reveal(index);
    this.listener.onPoint(this.rows[index] ?? null, true);
    this.draw();
  }

  private draw(): void {
    const first = Math.max(0, Math.floor(this.pane.scrollTop / ROW_HEIGHT) - 10);
    const last = first + Math.ceil(this.pane.clientHeight / ROW_HEIGHT) + 20;
    const rows = this.rows.slice(first, last).map((row, index) => this.drawRow(row, first + index));
    byId("listing-rows").style.top = `${first * ROW_HEIGHT}px`;
    byId("listing-rows").replaceChildren(...rows, drawArrows(this.arrows, first, last, ROW_HEIGHT));
    this.pane.setAttribute("aria-activedescendant", `row-${this.cursor}`);
  }

  private drawRow({ address, code, comment, source }: Row, index: number): HTMLElement {
    const { isColored, linked, current, breakpoints, heat } = this.marks;
    const hasBreakpoint = address !== null && breakpoints.has(address);
    const className = classes({
      code: true,
      [colorOf(source?.line ?? 0)]: isColored && source !== null,
      linked: isSamePlace(source, linked),
      current: address !== null && address === current,
    });
    return element(
      "div",
      { id: `row-${index}`, className: "row", role: "option", ariaSelected: String(index === this.cursor) },
      span(
        classes({ address: true, "has-breakpoint": hasBreakpoint }),
        hasBreakpoint && span("unseen", "breakpoint at "),
        String(address ?? ""),
      ),
      !heat.isEmpty && heat.cell(address),
      span(className, ...drawCode(code), span("comment", comment)),
    );
  }
}

/** With less white space than a listing has, so that the comments fit in a narrow pane. */
function drawCode(code: string): (HTMLElement | string)[] {
  const [, label = "", mnemonic = "", operands = ""] = /^([^\s:]+:)?\s*(\S*)(.*)$/s.exec(code.trim()) ?? [];
  if (!mnemonic) return label ? [span("name", `${label} `)] : [];
  const start = `${label} `.padEnd(INDENTATION);
  const rest = `${operands} `.padEnd(COMMENT_COLUMN - start.length - mnemonic.length);
  return [span("name", start), span("keyword", mnemonic), rest];
}

export function isSamePlace(one: Place | null, other: Place | null): boolean {
  return one !== null && one.line === other?.line && one.file === other.file;
}
