// The dialog that changes a word or a register, and the ways to open it.
import { byId } from "../shell/dom";
import type { Action } from "../toolchain/protocol";

export function offerChanges(act: (action: Action) => void): void {
  byId("change").onclick = () => askForChange("");
  byId("change-cancel").onclick = () => byId<HTMLDialogElement>("change-dialog").close();
  byId("change-form").onsubmit = () =>
    act({ action: "assign", target: field("target").value, value: field("value").value });
}

export function askForChange(target: string): void {
  [field("target").value, field("value").value] = [target, ""];
  byId<HTMLDialogElement>("change-dialog").showModal();
  field(target ? "value" : "target").focus();
}

function field(name: "target" | "value"): HTMLInputElement {
  return byId(`change-${name}`);
}
