import { freeName } from "../project/files";
import { byId, element } from "../shell/dom";
import { followArrows } from "../shell/tabs";
import type { Editor } from "./editor";

/** The row of files above the editor, with the buttons that add, rename and delete one. */
export class FileTabs {
  private readonly list = byId("files");

  constructor(
    private readonly editor: Editor,
    private readonly listener: { onShow(): void; onEdit(): void },
  ) {
    followArrows(this.list);
    byId("add-file").onclick = () => this.add();
    byId("rename-file").onclick = () => this.rename();
    byId("delete-file").onclick = () => this.delete();
  }

  draw(): void {
    const files = this.editor.files();
    this.list.replaceChildren(...files.map(({ name }) => this.tab(name)));
    byId<HTMLButtonElement>("delete-file").disabled = files.length < 2;
  }

  private tab(name: string): HTMLElement {
    const isShown = name === this.editor.shown;
    const onclick = (): void => {
      this.editor.show(name);
      this.draw();
      this.listener.onShow();
    };
    return element("button", { role: "tab", ariaSelected: String(isShown), tabIndex: isShown ? 0 : -1, onclick }, name);
  }

  private add(): void {
    const question = "The new file's name. Any but .java, .cs, .fun and .ssm is data, which the program can open.";
    const name = prompt(question, freeName("Helper.java", this.editor.files()))?.trim();
    if (name) this.create(name, "");
  }

  private rename(): void {
    const file = this.editor.files().find(({ name }) => name === this.editor.shown);
    const name = prompt("The file's new name", file?.name)?.trim();
    if (!file || !name || name === file.name) return;
    this.editor.remove(file.name);
    this.create(name, file.text);
  }

  private create(wanted: string, text: string): void {
    const name = freeName(wanted, this.editor.files());
    this.editor.put({ name, text });
    this.editor.show(name);
    this.editor.moveCursor(0);
    this.draw();
    this.listener.onEdit();
  }

  private delete(): void {
    if (!confirm(`Delete ${this.editor.shown} from this page?`)) return;
    this.editor.remove(this.editor.shown);
    this.draw();
    this.listener.onEdit();
  }
}
