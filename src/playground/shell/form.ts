import { byId } from "./dom";

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** Controls of the page whose values are stored and shared, each under the control's id. */
export class Form<Id extends string> {
  private readonly defaults: Map<Id, string>;

  constructor(ids: readonly Id[], onChange: (id: Id) => void) {
    this.defaults = new Map(ids.map((id) => [id, this.get(id)]));
    for (const id of ids) byId(id).addEventListener("input", () => onChange(id));
  }

  /** A checkbox is `1` or empty. */
  get(id: Id): string {
    const control = byId<Control>(id);
    return isCheckbox(control) ? (control.checked ? "1" : "") : control.value;
  }

  /** The values that are not the default. */
  changed(): [Id, string][] {
    return [...this.defaults].filter(([id, usual]) => this.get(id) !== usual).map(([id]) => [id, this.get(id)]);
  }

  /** A value that is absent, or is not among a menu's choices, becomes the default. */
  fill(values: URLSearchParams): void {
    for (const [id, usual] of this.defaults) {
      const control = byId<Control>(id);
      const value = values.get(id) ?? usual;
      if (isCheckbox(control)) control.checked = value === "1";
      else control.value = value;
      if (control instanceof HTMLSelectElement && control.selectedIndex < 0) control.value = usual;
    }
  }
}

function isCheckbox(control: Control): control is HTMLInputElement & { type: "checkbox" } {
  return control.type === "checkbox";
}
