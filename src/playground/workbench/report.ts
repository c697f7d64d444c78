// A report of the workbench: its picture, paragraphs and tables. The trace of a parse can be stepped through.
import { element, excerpt, grouped, hint, table } from "../shell/dom";
import type { Report, Table } from "../toolchain/protocol";

/** A browser takes seconds to lay out more than this. */
const MOST_CELLS = 20_000;
const MOST_CHARACTERS = 100_000;
const MOST_BLOCKS = 300;

export function drawReport(report: Report | Error): HTMLElement[] {
  if (report instanceof Error) return [complaint(report.message)];
  const { blocks, picture, refusal, messages } = report;
  let cellsLeft = MOST_CELLS;
  const drawBlock = (block: string | Table): HTMLElement => {
    if (typeof block === "string") return excerpt(block.slice(0, MOST_CHARACTERS), block.length > MOST_CHARACTERS);
    const [header = [], ...rows] = block.rows;
    const shown = rows.slice(0, Math.max(0, Math.floor(cellsLeft / header.length)));
    cellsLeft -= shown.length * header.length;
    const drawn = table(header, shown);
    return element(
      "section",
      {},
      element("h3", {}, block.title),
      block.title === "Trace" && stepper(drawn),
      rows.length > 0 ? element("div", { className: "wide", tabIndex: 0 }, drawn) : hint("None."),
      shown.length < rows.length && hint(`${grouped(rows.length - shown.length)} more rows are left out.`),
    );
  };
  const text = element("div", { className: "blocks" }, ...blocks.slice(0, MOST_BLOCKS).map(drawBlock));
  if (blocks.length > MOST_BLOCKS) text.append(hint("The rest is left out."));
  const complaints = [messages.report, refusal].flatMap((it) => (it ? [complaint(it)] : []));
  return [...complaints, ...(picture ? [figure(picture)] : []), text];
}

function complaint(text: string): HTMLElement {
  return element("pre", { className: "complaint", role: "alert" }, text);
}

/** As an image, an SVG can run nothing and load nothing. */
function figure(svg: string): HTMLElement {
  const src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  return element("figure", { tabIndex: 0 }, element("img", { src, alt: "A picture of the result that follows" }));
}

function stepper(trace: HTMLTableElement): HTMLElement {
  const rows = [...(trace.tBodies[0]?.rows ?? [])];
  const count = element("output");
  const max = String(rows.length);
  const slider = element("input", { type: "range", min: "1", max, ariaLabel: "Step of the parse" });
  const go = (step: number): void => {
    slider.value = String(step);
    rows.forEach((row, index) => {
      row.classList.toggle("current", index + 1 === slider.valueAsNumber);
      row.classList.toggle("ahead", index + 1 > slider.valueAsNumber);
    });
    count.textContent = `Step ${slider.value} of ${rows.length}`;
    slider.ariaValueText = `${count.textContent}: ${rows[slider.valueAsNumber - 1]?.lastChild?.textContent ?? ""}`;
  };
  const button = (text: string, distance: number): HTMLElement =>
    element("button", { onclick: () => go(slider.valueAsNumber + distance) }, text);
  slider.oninput = () => go(slider.valueAsNumber);
  go(1);
  return element("div", { className: "stepper" }, button("Back", -1), button("Next", 1), slider, count);
}
