// What the editor shows beside the text: each line's colour, the lines in focus, and cycles.
import { type Extension, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, gutter, GutterMarker } from "@codemirror/view";
import { colorOf, Heat } from "../listing/paint";
import { classes } from "../shell/dom";

/** By the number of a line. */
export interface Marks {
  colored: Set<number>;
  linked: number | null;
  current: number | null;
  heat: Heat;
}

export const setMarks = StateEffect.define<Partial<Marks>>();

const field = StateField.define<Marks>({
  create: () => ({ colored: new Set(), linked: null, current: null, heat: new Heat([]) }),
  update: (marks, { effects }) => effects.reduce((all, it) => (it.is(setMarks) ? { ...all, ...it.value } : all), marks),
});

function decorations({ state, viewport }: EditorView): DecorationSet {
  const { colored, linked, current } = state.field(field);
  const ranges = [];
  for (let line = state.doc.lineAt(viewport.from).number; line <= state.doc.lineAt(viewport.to).number; line++) {
    const names = classes({ [colorOf(line)]: colored.has(line), linked: line === linked, current: line === current });
    if (names) ranges.push(Decoration.line({ class: names }).range(state.doc.line(line).from));
  }
  return Decoration.set(ranges);
}

class HeatMarker extends GutterMarker {
  constructor(
    private readonly heat: Heat,
    private readonly line: number,
  ) {
    super();
  }

  toDOM(): Node {
    return this.heat.cell(this.line);
  }
}

export const marks: Extension = [
  field,
  EditorView.decorations.of(decorations),
  gutter({
    lineMarker({ state }, line) {
      const { heat } = state.field(field);
      return heat.isEmpty ? null : new HeatMarker(heat, state.doc.lineAt(line.from).number);
    },
    lineMarkerChange: ({ state, startState }) => state.field(field).heat !== startState.field(field).heat,
  }),
];
