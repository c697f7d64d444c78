// Draws one step: the timeline, the sentence about the next instruction, the registers, the stack and the heap.
import { byId, classes, element, grouped, hint, span } from "../shell/dom";
import type { Action, FrameHeading, Moment, Register, Word } from "../toolchain/protocol";
import { askForChange } from "./change";
import { drawHeap } from "./heap";

type Act = (action: Action) => void;

export function drawMoment(moment: Moment, isBusy: boolean, act: Act): void {
  const timeline = byId<HTMLInputElement>("timeline");
  timeline.max = String(moment.furthestStep);
  if (!isBusy || moment.isMoving) timeline.value = String(moment.step);
  byId("step").textContent = `Step ${grouped(moment.step)} of ${grouped(moment.furthestStep)}`;
  byId("explanation").replaceChildren(...(isBusy && moment.isMoving ? ["Running…"] : sentences(moment)));

  const hadFocus = document.activeElement?.closest("#registers, #stack, #heap");
  byId("registers").replaceChildren(...moment.registers.map(register));
  byId("stack-title").textContent = moment.stackTitle;
  const rows = moment.stack.map((row) => ("heading" in row ? heading(row, act) : word(row, act)));
  byId("stack").replaceChildren(...rows, ...(moment.isStackCut ? [hint("Pick a call to see further down.")] : []));

  const words = moment.heapWords.map((it) => word(it, act));
  if (moment.heap) drawHeap(byId("heap"), moment.heap, (address) => wordButton(address, act));
  else byId("heap").replaceChildren(...(words.length > 0 ? words : [hint("Nothing is on the heap yet.")]));
  if (hadFocus) (hadFocus as HTMLElement).focus({ preventScroll: true });
}

function sentences({ exitCode, explanation, alarm, notice }: Moment): HTMLElement[] {
  return [
    span("next", exitCode === null ? explanation : `The program has ended, with exit code ${exitCode}.`),
    ...(alarm ? [span("alarm", alarm)] : []),
    ...(notice?.text ? [span(notice.isProblem ? "alarm" : "notice", notice.text)] : []),
  ];
}

function shown(value: number): string {
  return byId<HTMLInputElement>("hexadecimal").checked ? `0x${(value >>> 0).toString(16)}` : String(value);
}

function register({ name, value, hasChanged }: Register): HTMLElement {
  const onclick = (): void => askForChange(name);
  const properties = { className: classes({ changed: hasChanged }), title: `Change ${name}`, onclick };
  return element("button", properties, span("comment", name), shown(value));
}

function heading({ heading, frame, isShown }: FrameHeading, act: Act): HTMLElement {
  const onclick = (): void => act({ action: "pickFrame", frame });
  const properties = { className: "frame", title: "Show this call", ariaCurrent: String(isShown), onclick };
  return element("button", properties, heading);
}

/** What any button does that stands for a word of memory. */
function wordButton(address: number, act: Act): Partial<HTMLButtonElement> {
  return {
    title: "Who wrote this word? Right-click to change it",
    onclick: () => act({ action: "findWriter", address }),
    oncontextmenu(event) {
      event.preventDefault();
      askForChange(String(address));
    },
  };
}

function word({ address, value, pointers, hasChanged, role, isLinkage, caption }: Word, act: Act): HTMLElement {
  return element(
    "button",
    { ...wordButton(address, act), className: classes({ word: true, changed: hasChanged }) },
    span("pointers", ...pointers.map((name) => span(name, name))),
    span("comment", String(address)),
    span("value", shown(value), hasChanged && span("unseen", ", just changed")),
    span(isLinkage ? "role comment" : "role", caption && span(`caption ${caption.color}`, caption.text), role),
  );
}
