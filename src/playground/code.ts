import { viewer } from "./editor/basics";
import { Editor } from "./editor/editor";
import { FileTabs } from "./editor/file-tabs";
import { showProblems } from "./editor/problems";
import { isSamePlace, ListingView } from "./listing/listing";
import { Heat } from "./listing/paint";
import type { Build } from "./project/build";
import { byId, counted, span } from "./shell/dom";
import type { Breakpoints, Moment, Place, Profile, Row } from "./toolchain/protocol";

/** The source and the listing side by side, and all that links them. */
export class Code {
  readonly editor: Editor;
  readonly fileTabs: FileTabs;
  private readonly listing: ListingView;
  private readonly showStage = viewer(byId("stage"), "What this stage of the compiler gives");
  private reference: Record<string, string> = {};
  private build: Build | null = null;
  private profile: Profile | null = null;
  private moment: Moment | null = null;
  private linked: Place | null = null;
  /** The breakpoints in a compiled listing. Those in the user's own belong to its lines, in the editor. */
  private readonly addresses = new Set<number>();

  constructor(listener: { onShow(): void; onEdit(): void }, reference: Promise<Record<string, string>>) {
    this.editor = new Editor({
      onEdit: listener.onEdit,
      onBreakpoints: () => this.markBreakpoints(),
      onPoint: (place, isCursor) => {
        this.link(place);
        if (place && isCursor) this.listing.revealSource(place);
      },
    });
    this.listing = new ListingView({
      onPoint: (row, isCursor) => this.pointAt(row, isCursor),
      onBreakpoint: (row) => this.toggleBreakpoint(row),
    });
    this.fileTabs = new FileTabs(this.editor, listener);
    void reference.then((meanings) => (this.reference = meanings));
  }

  /** A listing that no longer builds stays in view, faded. */
  showBuild(build: Build | Error): void {
    const before = this.build?.result?.file.text;
    this.build = build instanceof Error ? null : build;
    const result = this.build?.result;
    if (result?.file.text !== before) this.addresses.clear();
    if (result) this.listing.show(result.listing.rows);
    this.listing.mark({ isColored: !this.build?.isOwnListing });
    byId("listing").classList.toggle("outdated", !result);
    byId("size").textContent = result ? counted(result.listing.words, "word") : "";
    this.showStage(this.build?.stageText ?? "");
    showProblems(build instanceof Error ? build : build.messages.problems, ({ file, from }) => {
      this.showFile(file);
      if (this.editor.shown === file) this.editor.moveCursor(from);
    });
    this.markBreakpoints();
    this.markHeat();
    this.markFile();
    this.showMoment(this.moment);
  }

  clearListing(): void {
    this.listing.show([]);
    byId("listing").scrollTop = 0;
  }

  showProfile(profile: Profile | null): void {
    if (profile === this.profile) return;
    this.profile = profile;
    this.markHeat();
    this.markFile();
  }

  showMoment(moment: Moment | null): void {
    this.moment = moment;
    const place = this.currentPlace();
    if (place) this.showFile(place.file);
    this.editor.mark({ current: this.lineIfShown(place) });
    if (place?.file === this.editor.shown) this.editor.reveal(place.line);
    this.listing.mark({ current: moment?.address ?? null });
    if (moment) this.listing.revealAddress(moment.address);
  }

  showsAddress(address: number): boolean {
    return this.listing.rowAt(address) !== undefined;
  }

  breakpoints(): Breakpoints {
    const lines = this.editor.breakpoints();
    if (!this.build?.isOwnListing) return { breakLines: lines, breakAddresses: [...this.addresses] };
    const firstFrom = ({ file, line }: Place): number[] | number =>
      this.rows().find((row) => row.address !== null && row.line >= line && row.source?.file === file)?.address ?? [];
    return { breakLines: [], breakAddresses: lines.flatMap(firstFrom) };
  }

  /** Paints the file that the editor shows. */
  markFile(): void {
    const lines = this.rows().flatMap((row) => this.lineIfShown(row.source) ?? []);
    const colored = new Set(this.build?.isOwnListing ? [] : lines);
    this.editor.mark({ colored, heat: this.heatOfLines(), current: this.lineIfShown(this.currentPlace()) });
    this.editor.underline(this.build?.messages.problems ?? []);
  }

  private rows(): Row[] {
    return this.build?.result?.listing.rows ?? [];
  }

  private currentPlace(): Place | null {
    if (!this.moment) return null;
    return this.build?.isOwnListing ? (this.listing.rowAt(this.moment.address)?.source ?? null) : this.moment.source;
  }

  private lineIfShown(place: Place | null): number | null {
    return place?.file === this.editor.shown ? place.line : null;
  }

  /** The hottest is among the rows that are shown, or the folded runtime would make all of those look cold. */
  private markHeat(): void {
    const shown = this.profile?.instructions.filter(([address]) => this.showsAddress(address));
    this.listing.mark({ heat: new Heat(shown ?? []) });
  }

  private heatOfLines(): Heat {
    const { instructions = [], lines = [] } = this.profile ?? {};
    const own = instructions.map(([address, cycles]) => ({ place: this.listing.rowAt(address)?.source, cycles }));
    const all = this.build?.isOwnListing ? own : lines;
    const { shown } = this.editor;
    return new Heat(all.flatMap(({ place, cycles }) => (place?.file === shown ? [[place.line, cycles]] : [])));
  }

  private showFile(name: string): void {
    if (name === this.editor.shown) return;
    this.editor.show(name);
    this.fileTabs.draw();
    this.markFile();
  }

  private link(place: Place | null): void {
    if (place === this.linked || isSamePlace(place, this.linked)) return;
    this.linked = place;
    this.editor.mark({ linked: this.lineIfShown(place) });
    this.listing.mark({ linked: place });
  }

  private pointAt(row: Row | null, isCursor: boolean): void {
    const place = row?.source ?? null;
    if (place && isCursor) this.showFile(place.file);
    if (isCursor && place?.file === this.editor.shown) this.editor.reveal(place.line);
    this.link(place);
    if (!row?.instruction) return byId("meaning").replaceChildren();
    const meaning = this.reference[row.instruction] ?? "An unknown trap does nothing";
    const target = row.target === null ? "" : ` · goes to ${row.target}`;
    byId("meaning").replaceChildren(span("keyword", row.instruction), ` ${meaning}${target}`);
  }

  private toggleBreakpoint({ address, source }: Row): void {
    if (address === null) return;
    if (source && this.build?.isOwnListing) {
      this.showFile(source.file);
      this.editor.toggleBreakpoint(source.line);
    } else if (!this.addresses.delete(address)) {
      this.addresses.add(address);
    }
    this.markBreakpoints();
  }

  private markBreakpoints(): void {
    this.listing.mark({ breakpoints: new Set(this.breakpoints().breakAddresses) });
  }
}
