import { byId, counted, element, excerpt, hint, span } from "../shell/dom";
import type { Ending } from "../toolchain/protocol";

/** The working folder as a run has left it. */
export function showFiles(files: Ending["files"]): void {
  const entries = files.map(({ name, size, text, isCut }) =>
    element(
      "details",
      { open: files.length <= 3 },
      element("summary", {}, name, span("comment", ` ${counted(size, "byte")}`)),
      excerpt(text, isCut),
    ),
  );
  byId("disk").replaceChildren(...(entries.length > 0 ? entries : [hint("The last run left no files.")]));
}
