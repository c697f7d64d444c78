// Where a program comes from: the last visit, an example, a link or the disk.
import type { Program } from "../program";
import { byId, element } from "../shell/dom";
import { embedded } from "../shell/embedded";
import { keep, recall } from "../shell/storage";
import { tell, tellFailure } from "../shell/toast";
import type { TextFile } from "../toolchain/protocol";
import { acceptDrops, type Origin, pick, read } from "./disk";
import { kindOf } from "./files";
import { filesIn } from "./link";

const PREVIOUS = "previous";

export class Sources {
  private readonly menu = byId<HTMLSelectElement>("examples");
  private origins: Origin[] = [];

  /** `onOpen` brings the program into view. */
  constructor(
    private readonly program: Program,
    private readonly onOpen: () => void,
  ) {
    this.fillMenu();
    this.menu.onchange = () => void this.choose().catch(tellFailure);
    byId("open").onclick = async () => this.openFromDisk(await pick()).catch(tellFailure);
    byId("reload").onclick = () => void this.reload().catch(tellFailure);
    acceptDrops((origins) => void this.openFromDisk(origins).catch(tellFailure));
  }

  async resume(): Promise<void> {
    const stored = new URLSearchParams(recall("work") ?? "");
    if (stored.has("code")) this.program.open(await filesIn(stored), stored);
    else this.program.open(embedded.examples.slice(0, 1));
  }

  async openLink(link: URLSearchParams): Promise<void> {
    this.replace(await filesIn(link), link);
  }

  private fillMenu(): void {
    for (const label of new Set(embedded.examples.map((example) => example.group))) {
      const examples = embedded.examples.filter((example) => example.group === label);
      this.menu.append(element("optgroup", { label }, ...examples.map(({ name }) => element("option", {}, name))));
    }
    this.menu.append(element("option", { id: PREVIOUS, value: PREVIOUS, hidden: !recall(PREVIOUS) }, "Your last edit"));
  }

  private async choose(): Promise<void> {
    const choice = this.menu.value;
    this.menu.selectedIndex = 0;
    if (choice === PREVIOUS) await this.openLink(new URLSearchParams(recall(PREVIOUS) ?? ""));
    else this.replace(embedded.examples.filter((example) => example.name === choice));
    await this.program.run();
  }

  /** What the user has typed is set aside, so that a link or an example does not destroy it. */
  private replace(files: TextFile[], settings?: URLSearchParams): void {
    const work = recall("work");
    if (work && recall("edited")) {
      keep(PREVIOUS, work);
      keep("edited", "");
      byId(PREVIOUS).hidden = false;
      tell("Your last edit is kept, at the end of the menu of examples.");
    }
    this.setOrigins([]);
    this.onOpen();
    this.program.open(files, settings);
  }

  private setOrigins(origins: Origin[]): void {
    this.origins = origins;
    byId("reload").hidden = origins.length === 0;
  }

  /** Sources replace the program, and data alone joins it. */
  private async openFromDisk(origins: Origin[]): Promise<void> {
    const files = await read(origins);
    if (files.length === 0) return;
    if (files.every((file) => kindOf(file.name) === "data")) {
      tell("This is added as data for the program. If it is a listing, rename it so that it ends in .ssm.");
      return this.program.update(files);
    }
    this.replace(files);
    this.setOrigins(origins);
    await this.program.run();
  }

  private async reload(): Promise<void> {
    try {
      this.program.update(await read(this.origins));
    } catch (error) {
      if (!(error instanceof DOMException)) throw error;
      tell("The browser cannot read the changed file by itself. Choose it again.");
      await this.openFromDisk(await pick());
    }
  }
}
