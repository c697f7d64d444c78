// What every text area of the page has.
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import type { Diagnostic } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap } from "@codemirror/view";
import type { Problem } from "../toolchain/protocol";
import { language } from "./languages";

export function basics(label: string): Extension {
  return [
    history(),
    highlightSpecialChars(),
    keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap]),
    EditorView.contentAttributes.of({ "aria-label": label }),
  ];
}

/** Gives the function that sets the text of a new read-only view. Java's colours suit the tokens and both trees. */
export function viewer(parent: HTMLElement, label: string): (text: string) => void {
  const view = new EditorView({ parent, extensions: [basics(label), language("java"), EditorState.readOnly.of(true)] });
  return (insert) => view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });
}

export function underlines(problems: Problem[], file: string, state: EditorState): Diagnostic[] {
  return problems
    .filter((problem) => problem.file === file && problem.to <= state.doc.length)
    .map(({ from, to, severity, message, label, help }) => ({
      from,
      to,
      severity,
      message: [message, label, help].filter(Boolean).join("\n"),
    }));
}
