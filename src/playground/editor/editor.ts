import { indentWithTab } from "@codemirror/commands";
import { bracketMatching, indentOnInput, indentUnit } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { EditorState } from "@codemirror/state";
import { EditorView, keymap, type ViewUpdate } from "@codemirror/view";
import { kindOf } from "../project/files";
import { byId } from "../shell/dom";
import type { Place, Problem, TextFile } from "../toolchain/protocol";
import { basics, underlines } from "./basics";
import { breakpointLines, breakpoints, toggleBreakpoint } from "./breakpoints";
import { language } from "./languages";
import { type Marks, marks, setMarks } from "./marks";

export interface EditorListener {
  onEdit(): void;
  onBreakpoints(): void;
  /** The pointer has come to a line, or the cursor has. */
  onPoint(place: Place | null, isCursor: boolean): void;
}

/** The files, of which one is shown. Each keeps its own history and breakpoints. */
export class Editor {
  shown = "";
  private readonly states = new Map<string, EditorState>();
  private readonly view = new EditorView({ parent: byId("editor") });

  constructor(private readonly listener: EditorListener) {
    this.view.dom.onmousemove = (event) => {
      const position = this.view.posAtCoords(event);
      listener.onPoint(position === null ? null : this.placeAt(position), false);
    };
    this.view.dom.onmouseleave = () => listener.onPoint(null, false);
  }

  files(): TextFile[] {
    return [...this.states].map(([name, state]) => ({ name, text: state.doc.toString() }));
  }

  open(files: TextFile[]): void {
    this.states.clear();
    for (const file of files) this.put(file);
    this.show((files.find((file) => kindOf(file.name) !== "data") ?? files[0])?.name ?? "");
  }

  /** Adds a file, or replaces its text. Breakpoints keep their line numbers. */
  put({ name, text }: TextFile): void {
    const before = this.states.get(name);
    const effects = (before ? breakpointLines(before) : []).map((line) => toggleBreakpoint.of(line));
    const extensions = [
      basics(`The text of ${name}`),
      language(kindOf(name)),
      [breakpoints, marks, bracketMatching(), indentOnInput(), indentUnit.of("    "), keymap.of([indentWithTab])],
      EditorView.updateListener.of((update) => this.follow(update)),
    ];
    this.states.set(name, EditorState.create({ doc: text, extensions }).update({ effects }).state);
    if (name === this.shown) this.show(name);
  }

  remove(name: string): void {
    this.states.delete(name);
    if (name === this.shown) this.show([...this.states.keys()][0] ?? "");
  }

  show(name: string): void {
    const state = this.states.get(name);
    if (!state) return;
    this.shown = name;
    if (state !== this.view.state) this.view.setState(state);
  }

  breakpoints(): Place[] {
    return [...this.states].flatMap(([file, state]) => breakpointLines(state).map((line) => ({ file, line })));
  }

  toggleBreakpoint(line: number): void {
    this.view.dispatch({ effects: toggleBreakpoint.of(line) });
  }

  mark(changed: Partial<Marks>): void {
    this.view.dispatch({ effects: setMarks.of(changed) });
  }

  underline(problems: Problem[]): void {
    this.view.dispatch(setDiagnostics(this.view.state, underlines(problems, this.shown, this.view.state)));
  }

  /** Scrolls the editor alone: on a phone, the page must stay where it is. */
  reveal(line: number): void {
    const { state, scrollDOM } = this.view;
    const { top, bottom } = this.view.lineBlockAt(state.doc.line(Math.min(line, state.doc.lines)).from);
    if (top < scrollDOM.scrollTop || bottom + 20 > scrollDOM.scrollTop + scrollDOM.clientHeight) {
      scrollDOM.scrollTop = top - scrollDOM.clientHeight / 3;
    }
  }

  moveCursor(position: number): void {
    this.view.dispatch({ selection: { anchor: Math.min(position, this.view.state.doc.length) }, scrollIntoView: true });
    this.view.focus();
  }

  private placeAt(position: number): Place {
    return { file: this.shown, line: this.view.state.doc.lineAt(position).number };
  }

  private follow({ state, docChanged, selectionSet, transactions }: ViewUpdate): void {
    if (transactions.length === 0) return;
    this.states.set(this.shown, state);
    if (docChanged) this.listener.onEdit();
    else if (selectionSet) this.listener.onPoint(this.placeAt(state.selection.main.head), true);
    const effects = transactions.flatMap((transaction) => transaction.effects);
    if (effects.some((effect) => effect.is(toggleBreakpoint))) this.listener.onBreakpoints();
  }
}
