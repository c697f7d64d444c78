// The gutter of breakpoints. A breakpoint stays with its line as the text changes.
import { type EditorState, type Extension, RangeSet, StateEffect, StateField } from "@codemirror/state";
import { type BlockInfo, type EditorView, gutter, GutterMarker, keymap, lineNumbers } from "@codemirror/view";

const dot = new (class extends GutterMarker {
  elementClass = "has-breakpoint";
})();

/** Of the line with this number. */
export const toggleBreakpoint = StateEffect.define<number>();

const field = StateField.define<RangeSet<GutterMarker>>({
  create: () => RangeSet.empty,
  update(before, { changes, effects, docChanged, newDoc }) {
    const toggled = effects.filter((effect) => effect.is(toggleBreakpoint)).map((effect) => effect.value);
    if (!docChanged && toggled.length === 0) return before;
    const lines = new Set(positions(before).map((position) => newDoc.lineAt(changes.mapPos(position, 1)).number));
    for (const line of toggled) if (!lines.delete(line) && line <= newDoc.lines) lines.add(line);
    const dots = [...lines].map((line) => dot.range(newDoc.line(line).from));
    return RangeSet.of(dots, true);
  },
});

function positions(dots: RangeSet<GutterMarker>): number[] {
  const found = [];
  for (const cursor = dots.iter(); cursor.value; cursor.next()) found.push(cursor.from);
  return found;
}

export function breakpointLines(state: EditorState): number[] {
  return positions(state.field(field)).map((position) => state.doc.lineAt(position).number);
}

function toggleAt(view: EditorView, position: number): boolean {
  view.dispatch({ effects: toggleBreakpoint.of(view.state.doc.lineAt(position).number) });
  return true;
}

const domEventHandlers = { mousedown: (view: EditorView, line: BlockInfo) => toggleAt(view, line.from) };

export const breakpoints: Extension = [
  field,
  gutter({ class: "breakpoints", markers: (view) => view.state.field(field), domEventHandlers }),
  lineNumbers({ domEventHandlers }),
  keymap.of([{ key: "F9", run: (view) => toggleAt(view, view.state.selection.main.head) }]),
];
