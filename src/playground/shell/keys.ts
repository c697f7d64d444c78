// The keys are those that the markup gives its buttons, in `aria-keyshortcuts`.

/** Such as `Control+Shift+Enter`. Command counts as Control, and a letter is the same whatever Option makes of it. */
function chord(event: KeyboardEvent): string {
  const key = event.altKey && event.code.startsWith("Key") ? event.code.slice(3) : event.key;
  const held = [(event.ctrlKey || event.metaKey) && "Control", event.altKey && "Alt", event.shiftKey && "Shift"];
  return [...held.filter(Boolean), key.length === 1 ? key.toUpperCase() : key].join("+");
}

function shortcuts(): [keys: string, button: HTMLButtonElement][] {
  const buttons = document.querySelectorAll<HTMLButtonElement>("button[aria-keyshortcuts]");
  return [...buttons].map((button) => [button.getAttribute("aria-keyshortcuts") ?? "", button]);
}

/** Each key as people write it, with what it does. */
export function describeKeys(): [keys: string, meaning: string][] {
  return shortcuts().map(([keys, button]) => [written(keys), button.dataset.does ?? ""]);
}

function written(keys: string): string {
  return keys.replace("Control", "Ctrl").replace("ArrowLeft", "←").replace("ArrowRight", "→");
}

export function listenForKeys(): void {
  for (const [keys, button] of shortcuts()) {
    button.dataset.does = button.title;
    button.title += ` (${written(keys)})`;
  }
  addEventListener("keydown", press, { capture: true });
}

function press(event: KeyboardEvent): void {
  // A form's autofill sends events without a key.
  if (!event.key || document.querySelector("dialog[open]")) return;
  const keys = chord(event);
  const owners = "textarea, select, input:not([type=checkbox]), .cm-editor";
  const owner = event.key.startsWith("Arrow") ? `${owners}, [role=tab]` : owners;
  if (!/^(Control|Alt|F\d|Escape)/.test(keys) && (event.target as Element).closest(owner)) return;
  const button = shortcuts().find((it) => it[0] === keys && !it[1].disabled && !it[1].closest("[hidden]"))?.[1];
  if (!button) return;
  event.preventDefault();
  event.stopPropagation();
  button.click();
}
