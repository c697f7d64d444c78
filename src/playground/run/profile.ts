// The flame graph and the table of functions.
import { byId, counted, element, grouped, hint, table } from "../shell/dom";
import type { Flame, Profile } from "../toolchain/protocol";

const COLORS = 4;

export function showProfile(profile: Profile | null): void {
  if (!profile) return byId("flames").replaceChildren(hint("Choose Profile to see where the cycles go."));
  const { flame, functions } = profile;
  const share = (cycles: number): string => `${((100 * cycles) / Math.max(flame.cycles, 1)).toFixed(1)}%`;
  const graph = element("div", { className: "flame-graph", role: "group", ariaLabel: "Flame graph" });

  /** `zoomed` is the way down to the call that takes the full width. */
  const draw = (call: Flame, above: Flame[], zoomed: Flame[]): HTMLElement => {
    const way = [...above, call];
    const title = `${call.name}: ${counted(call.cycles, "cycle")}, ${share(call.cycles)}`;
    const onclick = (): void => {
      graph.replaceChildren(draw(flame, [], way));
      graph.querySelectorAll("button")[above.length]?.focus();
    };
    const properties = { className: `flame${call.name.length % COLORS}`, title, ariaLabel: title, onclick };
    const next = zoomed[way.length];
    const children = (next ? [next] : call.children).map((child) => {
      const drawn = draw(child, way, zoomed);
      drawn.style.width = next ? "100%" : `${(100 * child.cycles) / call.cycles}%`;
      return drawn;
    });
    const name = call.name.split(".").slice(-2).join(".");
    return element("div", { className: "call" }, element("button", properties, name), element("div", {}, ...children));
  };

  graph.append(draw(flame, [], []));
  const rows = functions.map(({ name, own, total, calls }) => [name, share(own), share(total), grouped(calls)]);
  byId("flames").replaceChildren(graph, table(["Function", "Self", "Total", "Calls"], rows));
}
