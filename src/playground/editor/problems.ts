import { byId, element, span } from "../shell/dom";
import type { Problem } from "../toolchain/protocol";

/** The list under the editor. An error stands for a build that could not be made at all. */
export function showProblems(problems: Problem[] | Error, onChoose: (problem: Problem) => void): void {
  const row = (problem: Problem): HTMLElement =>
    element(
      "button",
      { className: problem.severity, onclick: () => onChoose(problem) },
      span("place", `${problem.file}:${problem.line}`),
      span("message", problem.message, problem.help !== null && span("advice", problem.help)),
    );
  const rows = problems instanceof Error ? [element("p", { className: "error" }, problems.message)] : problems.map(row);
  byId("problems").replaceChildren(...rows);
}
