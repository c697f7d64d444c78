import { byId, span } from "../shell/dom";
import type { Piece } from "../toolchain/protocol";

/** How much of the end of the output is shown. Drawing takes time, so it is less while more is coming. */
const AT_REST = { characters: 1_000_000, lines: 20_000 };
const IN_MOTION = { characters: 20_000, lines: 300 };
const MOST_PIECES = 5000;

/** The program's output, the line to type its input on, and the status. */
export class Terminal {
  private readonly pane = byId("output");
  private readonly form = byId<HTMLFormElement>("typing");
  private readonly line = byId<HTMLInputElement>("typed");
  private pieces: Piece[] = [];
  private isCut = false;

  clear(): void {
    this.show([]);
  }

  show(pieces: Piece[]): void {
    [this.pieces, this.isCut] = [[], false];
    this.append(pieces, false);
  }

  append(pieces: Piece[], isMoreComing: boolean): void {
    if (pieces.length === 0 && isMoreComing) return;
    const kept = tail(this.pieces.concat(pieces), AT_REST);
    this.pieces = kept.pieces;
    this.isCut ||= kept.isCut;
    const shown = isMoreComing ? tail(this.pieces, IN_MOTION) : kept;
    const note = this.isCut || shown.isCut ? [span("comment", "(earlier output is left out)\n")] : [];
    this.pane.replaceChildren(...note, ...shown.pieces.map(({ origin, text }) => span(`from-${origin}`, text)));
    this.pane.scrollTop = this.pane.scrollHeight;
  }

  fail(message: string): void {
    this.append([{ origin: "error", text: message }], false);
    this.setStatus("Could not run", false);
  }

  /** Stop is offered while something `isBusy`. */
  setStatus(text: string, isBusy: boolean): void {
    Object.assign(byId("status"), { textContent: text, ariaBusy: String(isBusy) });
    byId<HTMLButtonElement>("stop").disabled = !isBusy;
  }

  /** `onLine` gets null for the end of the input. */
  ask(prompt: string, onLine: (line: string | null) => void): void {
    const answer = (line: string | null): void => {
      this.stopAsking();
      this.line.value = "";
      onLine(line);
    };
    this.form.onsubmit = (event) => {
      event.preventDefault();
      answer(this.line.value);
    };
    byId("end-input").onclick = () => answer(null);
    this.line.placeholder = prompt || "The program waits for a line";
    this.form.hidden = false;
    this.line.focus();
    this.pane.scrollTop = this.pane.scrollHeight;
  }

  stopAsking(): void {
    this.form.hidden = true;
  }
}

function tail(all: Piece[], { characters, lines }: typeof AT_REST): { pieces: Piece[]; isCut: boolean } {
  const pieces: Piece[] = [];
  for (const { origin, text } of all.slice(-MOST_PIECES).reverse()) {
    let start = text.length;
    while (start > 0 && characters > 0 && lines > 0) {
      characters--;
      if (text[--start] === "\n") lines--;
    }
    pieces.push({ origin, text: text.slice(start) });
    if (start > 0) return { pieces: pieces.reverse(), isCut: true };
  }
  return { pieces: pieces.reverse(), isCut: all.length > MOST_PIECES };
}
