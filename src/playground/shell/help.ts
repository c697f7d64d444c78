import { byId, table } from "./dom";
import { embedded } from "./embedded";
import { describeKeys } from "./keys";

/** Those that belong to no button. */
const OTHER_KEYS = [
  ["F9", "Set or delete a breakpoint at the cursor, in the source or the listing"],
  ["↑ ↓", "Move through the listing, and read what each instruction means"],
  ["Ctrl+F", "Find and replace, in the editor"],
  ["Escape, Tab", "Leave the editor"],
];

export function offerHelp(reference: Promise<Record<string, string>>): void {
  byId("help").onclick = async () => {
    byId("help-keys").replaceChildren(table(["Key", "Does"], [...describeKeys(), ...OTHER_KEYS]));
    byId("help-notices").textContent = embedded.notices;
    byId<HTMLDialogElement>("help-dialog").showModal();
    byId("help-instructions").replaceChildren(table(["Instruction", "Meaning"], Object.entries(await reference)));
  };
}
