import { byId } from "./dom";

/** A row of tabs in the page's markup. Each has a `value`, and shows the panel that its `aria-controls` names. */
export class Tabs {
  value: string;
  private readonly tabs: HTMLButtonElement[];

  constructor(
    id: string,
    private readonly onChange?: () => void,
  ) {
    this.tabs = [...byId(id).querySelectorAll("button")];
    this.value = this.tabs[0]?.value ?? "";
    for (const tab of this.tabs) tab.onclick = () => this.select(tab.value);
    followArrows(byId(id));
    this.draw();
  }

  select(value: string): void {
    if (value === this.value) return;
    this.value = value;
    this.draw();
    this.onChange?.();
  }

  private draw(): void {
    const panel = (tab: HTMLElement): HTMLElement => byId(tab.getAttribute("aria-controls") ?? "");
    const shown = this.tabs.filter((tab) => tab.value === this.value);
    for (const tab of this.tabs) {
      const isShown = shown.includes(tab);
      Object.assign(tab, { role: "tab", ariaSelected: String(isShown), tabIndex: isShown ? 0 : -1 });
      Object.assign(panel(tab), { role: "tabpanel", hidden: !shown.map(panel).includes(panel(tab)) });
    }
  }
}

/** Lets the left and right arrows move among the tabs in `list`. */
export function followArrows(list: HTMLElement): void {
  list.addEventListener("keydown", (event) => {
    const tabs = (): HTMLElement[] => [...list.querySelectorAll<HTMLElement>("[role=tab]")];
    const distance = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const from = tabs().indexOf(event.target as HTMLElement);
    if (!distance || from < 0) return;
    const to = (from + distance) % tabs().length;
    tabs().at(to)?.click();
    tabs().at(to)?.focus();
    event.preventDefault();
  });
}
