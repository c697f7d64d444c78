import { setDiagnostics } from "@codemirror/lint";
import { EditorView, lineNumbers } from "@codemirror/view";
import { basics, underlines } from "../editor/basics";
import { byId } from "../shell/dom";
import { Form } from "../shell/form";
import { keep, recall } from "../shell/storage";
import { Follower } from "../toolchain/follower";
import type { Exercise, Report } from "../toolchain/protocol";
import { drawReport } from "./report";

const CONTROLS = ["task", "method", "sentence", "choices", "word", "other", "steps", "textbook"] as const;
type Control = (typeof CONTROLS)[number];
type Kind = "grammar" | "regex";

const FIRST_TEXTS: Record<Kind, string> = {
  grammar: "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id\n",
  regex: "(a|b)*abb",
};

/** The controls that only some tasks have. The first is the task's operand. */
const NEEDS: Record<string, Control[]> = {
  table: ["method"],
  parse: ["sentence", "method", "choices"],
  match: ["word"],
  equivalent: ["other"],
};

/** The view of a grammar or a regex. The task that is chosen says which of the two is in the editor. */
export class Workbench {
  private readonly form = new Form(CONTROLS, () => this.refresh());
  private readonly texts = { ...FIRST_TEXTS };
  private kind: Kind = "grammar";
  private readonly view = new EditorView({
    parent: byId("exercise"),
    extensions: [
      [basics("The grammar or regular expression"), lineNumbers()],
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (!docChanged || state.doc.toString() === this.texts[this.kind]) return;
        this.texts[this.kind] = state.doc.toString();
        this.refresh();
      }),
    ],
  });
  private readonly follower = new Follower(
    (connection) => connection.ask("workbench", this.exercise()),
    (report) => this.show(report),
  );

  resume(): void {
    this.open(new URLSearchParams(recall("workbench") ?? ""));
  }

  open(link: URLSearchParams): void {
    for (const kind of ["grammar", "regex"] as const) this.texts[kind] = link.get(kind) ?? this.texts[kind];
    if (!link.has("task") && link.has("regex") && !link.has("grammar")) link.set("task", "minimal");
    this.form.fill(link);
    this.refresh();
  }

  link(): string {
    return new URLSearchParams([[this.kind, this.texts[this.kind]], ...this.form.changed()]).toString();
  }

  private refresh(): void {
    const isRegex = byId<HTMLSelectElement>("task").selectedOptions[0]?.closest("#regex-tasks");
    this.kind = isRegex ? "regex" : "grammar";
    byId("exercise-title").textContent = isRegex ? "Regular expression" : "Grammar";
    const [insert, { doc }] = [this.texts[this.kind], this.view.state];
    if (insert !== doc.toString()) this.view.dispatch({ changes: { from: 0, to: doc.length, insert } });
    for (const id of Object.values(NEEDS).flat()) {
      byId(id).closest("label")?.toggleAttribute("hidden", !NEEDS[this.form.get("task")]?.includes(id));
    }
    keep("workbench", new URLSearchParams([...Object.entries(this.texts), ...this.form.changed()]).toString());
    this.follower.refresh();
  }

  private exercise(): Exercise {
    const { form, kind } = this;
    const [operand] = NEEDS[form.get("task")] ?? [];
    return {
      kind,
      text: this.texts[kind],
      task: form.get("task"),
      method: form.get("method"),
      operand: operand ? form.get(operand) : "",
      choices: (form.get("choices").match(/\d+/g) ?? []).map(Number),
      showsSteps: form.get("steps") !== "",
      isTextbook: form.get("textbook") !== "",
    };
  }

  private show(report: Report | Error): void {
    const problems = report instanceof Error ? [] : report.messages.problems;
    this.view.dispatch(setDiagnostics(this.view.state, underlines(problems, this.kind, this.view.state)));
    byId("report").replaceChildren(...drawReport(report));
  }
}
