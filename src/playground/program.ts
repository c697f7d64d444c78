import { Code } from "./code";
import { Debugger } from "./debug/debugger";
import { type Build, build } from "./project/build";
import { save } from "./project/disk";
import { kindOf, programFiles } from "./project/files";
import { encode } from "./project/link";
import { Runner } from "./run/runner";
import { Terminal } from "./run/terminal";
import { byId, counted } from "./shell/dom";
import { Form } from "./shell/form";
import { keep } from "./shell/storage";
import { Tabs } from "./shell/tabs";
import { Follower } from "./toolchain/follower";
import type { Launch, Moment, TextFile } from "./toolchain/protocol";

const SETTINGS = ["level", "machine", "runtime", "check", "arguments", "input"] as const;
type Setting = (typeof SETTINGS)[number];

/** The view of a program. It keeps the build up to date, and starts and ends runs and debugging sessions. */
export class Program {
  private readonly settings = new Form(SETTINGS, (id) => this.changeSetting(id));
  private readonly stages = new Tabs("stages", () => this.builder.refresh());
  private readonly results = new Tabs("results");
  private readonly terminal = new Terminal();
  private readonly runner = new Runner(this.terminal);
  private readonly code: Code;
  private readonly debugger: Debugger;
  private readonly builder: Follower<Build>;
  private build: Build | Error = new Error("Nothing has been built.");
  /** The names of the files that make up the program. */
  private members = "";
  /** Counts the times that a run was called off, so that one that waited for its build can tell. */
  private cancellations = 0;
  /** The debugger unfolds the runtime when it steps into it, but only for as long as it is open. */
  private runtimeUnfoldedBy: "user" | "debugger" | null = null;

  constructor(reference: Promise<Record<string, string>>) {
    this.code = new Code({ onEdit: () => this.edit(), onShow: () => this.switchFile() }, reference);
    this.debugger = new Debugger(this.terminal, {
      breakpoints: () => this.code.breakpoints(),
      onMoment: (moment) => this.follow(moment),
    });
    this.builder = new Follower(
      (connection) =>
        build(connection, {
          files: this.sources(),
          stage: this.stages.value,
          showsRuntime: this.runtimeUnfoldedBy !== null,
          level: this.settings.get("level"),
          machine: this.settings.get("machine"),
          runtime: this.settings.get("runtime"),
        }),
      (result) => this.showBuild(result),
    );
    byId("run").onclick = () => void this.run();
    byId("profile").onclick = () => void this.run(true);
    byId("debug").onclick = () => void this.debug();
    byId("stop").onclick = () => this.stop();
    byId("save").onclick = () => void this.saveListing();
    byId("fold").onclick = () => this.unfoldRuntime(this.runtimeUnfoldedBy ? null : "user");
  }

  open(files: TextFile[], settings?: URLSearchParams): void {
    if (settings) this.settings.fill(settings);
    this.runtimeUnfoldedBy = null;
    this.code.editor.open(files);
    this.code.clearListing();
    this.code.fileTabs.draw();
    this.rebuild();
  }

  /** Takes in new texts of some files, and starts again. */
  update(files: TextFile[]): void {
    const wasDebugging = this.debugger.isOpen;
    for (const file of files) this.code.editor.put(file);
    this.code.fileTabs.draw();
    this.rebuild();
    void (wasDebugging ? this.debug() : this.run());
  }

  /** The file in view comes first if it is a program by itself, since the first is the one that runs. */
  link(): string {
    const [files, [first]] = [this.code.editor.files(), this.sources()];
    const isFirst = (file: TextFile): number => Number(file.name === first?.name);
    return encode(
      files.sort((one, other) => isFirst(other) - isFirst(one)),
      this.settings.changed(),
    );
  }

  async run(profiles = false): Promise<void> {
    const launch = await this.prepare();
    const profile = launch && (await this.runner.run(launch, profiles));
    if (!profile) return;
    this.code.showProfile(profile);
    this.results.select("profile");
  }

  private async debug(): Promise<void> {
    const launch = await this.prepare();
    if (!launch) return;
    this.stages.select("listing");
    this.debugger.open(launch, this.settings.get("check") !== "");
  }

  /** Null if there is nothing to run, or the run was called off in the meantime. */
  private async prepare(): Promise<Launch | null> {
    const cancellations = this.cancel();
    this.results.select("output");
    this.terminal.clear();
    this.terminal.setStatus("Compiling…", true);
    await this.builder.settled();
    if (cancellations !== this.cancellations) return null;
    const { build, settings } = this;
    if (build instanceof Error || !build.result) {
      this.terminal.fail(build instanceof Error ? build.message : build.messages.report);
      return null;
    }
    return {
      ...build.result.file,
      machine: settings.get("machine"),
      arguments: settings.get("arguments"),
      input: settings.get("input") || null,
      files: this.code.editor.files().filter((file) => kindOf(file.name) === "data"),
    };
  }

  private stop(): void {
    if (this.debugger.isOpen) this.debugger.pause();
    else if (this.runner.isRunning) this.runner.stop();
    else this.cancel();
  }

  private cancel(): number {
    this.runner.cancel();
    this.debugger.close();
    this.code.showProfile(null);
    this.terminal.setStatus("", false);
    return ++this.cancellations;
  }

  private sources(): TextFile[] {
    return programFiles(this.code.editor.files(), this.code.editor.shown);
  }

  private edit(): void {
    keep("edited", "1");
    this.rebuild();
  }

  private switchFile(): void {
    if (this.members === this.sourceNames()) this.code.markFile();
    else this.rebuild();
  }

  private sourceNames(): string {
    return JSON.stringify(this.sources().map((file) => file.name));
  }

  private rebuild(): void {
    this.cancel();
    this.members = this.sourceNames();
    this.builder.refresh();
    keep("work", this.link());
  }

  private changeSetting(id: Setting): void {
    if (id === "level" || id === "machine" || id === "runtime") return this.rebuild();
    keep("work", this.link());
    if (id === "check") void this.debug();
  }

  private showBuild(build: Build | Error): void {
    this.build = build;
    this.code.showBuild(build);
    const listing = build instanceof Error || build.isOwnListing ? null : build.result?.listing;
    const folded = listing?.foldedLines ?? 0;
    byId("fold").hidden = !listing;
    byId("fold").textContent = folded > 0 ? `Show the runtime (${counted(folded, "line")})` : "Fold the runtime";
  }

  private follow(moment: Moment | null): void {
    this.code.showMoment(moment);
    const isPaused = moment !== null && moment.exitCode === null && !moment.isMoving;
    const isInRuntime = isPaused && !this.code.showsAddress(moment.address);
    if (isInRuntime && !this.runtimeUnfoldedBy) this.unfoldRuntime("debugger");
    if (!moment && this.runtimeUnfoldedBy === "debugger") this.unfoldRuntime(null);
  }

  private unfoldRuntime(by: typeof this.runtimeUnfoldedBy): void {
    this.runtimeUnfoldedBy = by;
    this.builder.refresh();
  }

  private async saveListing(): Promise<void> {
    await this.builder.settled();
    if (!(this.build instanceof Error) && this.build.result) save(this.build.result.file);
    else await this.prepare();
  }
}
