// Variables and objects as boxes, and references as arrows. A chain of objects runs from left to right.
import { classes, drawing, element, path, span } from "../shell/dom";
import type { Box, Field } from "../toolchain/protocol";

type WordButton = (address: number) => Partial<HTMLButtonElement>;

export function drawHeap(pane: HTMLElement, boxes: Box[], wordButton: WordButton): void {
  const objects = new Map(boxes.flatMap((box) => (box.address === null ? [] : [[box.address, box]])));
  const drawn = new Map<number, HTMLElement>();
  const references: [dot: HTMLElement, target: number][] = [];
  const [variables, grid] = [element("div", { className: "variables" }), element("div", { className: "objects" })];
  let row = 0;

  const drawField = ({ name, text, word, hasChanged, target }: Field): HTMLElement => {
    const value = target === null ? span("value", text) : span("dot", span("unseen", `refers to @${target}`));
    if (target !== null) references.push([value, target]);
    const className = classes({ field: true, changed: hasChanged });
    const button = word === null ? { disabled: true } : wordButton(word);
    const title = `${name} = ${text}\n${button.title ?? ""}`.trim();
    return element("button", { ...button, className, title }, span("comment", name), value);
  };
  const drawBox = ({ title, address, fields, isCut }: Box): HTMLElement =>
    element(
      "div",
      { className: "box" },
      element("h3", {}, title, address !== null && span("unseen", ` @${address}`)),
      ...fields.map(drawField),
      isCut && span("field comment", "…"),
    );
  /** The first new object that `box` refers to continues its row, unless `box` holds variables. */
  const placeTargets = (box: Box, column: number): void => {
    let startsRow = box.address === null;
    for (const { target } of box.fields) {
      const object = target === null || drawn.has(target) ? undefined : objects.get(target);
      if (target === null || !object) continue;
      row += Number(startsRow);
      startsRow = true;
      const made = grid.appendChild(drawBox(object));
      made.style.gridArea = `${row} / ${column}`;
      drawn.set(target, made);
      placeTargets(object, column + 1);
    }
  };

  for (const box of boxes.filter(({ address }) => address === null)) {
    variables.append(drawBox(box));
    placeTargets(box, 1);
  }
  const picture = element("div", { className: "picture" }, variables, grid);
  pane.replaceChildren(picture);
  const origin = picture.getBoundingClientRect();
  const area = (it: Element): DOMRect => {
    const { x, y, width, height } = it.getBoundingClientRect();
    return new DOMRect(x - origin.x, y - origin.y, width, height);
  };
  picture.append(drawing(...references.map(([dot, target]) => arrow(area(dot), area(drawn.get(target) ?? dot)))));
}

/** To the left edge of a neighbour. To any other box it swings round below, clear of those in between. */
function arrow(dot: DOMRect, box: DOMRect): SVGPathElement {
  const [x, y] = [dot.x + dot.width / 2, dot.y + dot.height / 2];
  if (box.left > x && box.left - x < 110) {
    const [middle, top] = [(x + box.left) / 2, box.top + 12];
    return path("reference", `M${x} ${y}C${middle} ${y} ${middle - 8} ${top} ${box.left} ${top}m-6 -4l6 4l-6 4`);
  }
  const [end, low] = [box.left + 18, box.bottom + 34];
  const curve = `C${x + 50} ${Math.max(y, low - 20)} ${end} ${low + 10} ${end} ${box.bottom}`;
  return path("reference", `M${x} ${y}${curve}m-4 7l4 -7l4 7`);
}
