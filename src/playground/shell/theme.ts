import { byId } from "./dom";
import { keep, recall } from "./storage";

/** The theme is the system's until the user picks one. */
export function offerThemes(): void {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const root = document.documentElement;
  const follow = (): void => {
    root.dataset.theme = recall("theme") ?? (system.matches ? "dark" : "light");
  };
  follow();
  system.onchange = follow;
  byId("theme").onclick = () => {
    root.dataset.theme = root.dataset.theme === "dark" ? "light" : "dark";
    keep("theme", root.dataset.theme);
  };
}
