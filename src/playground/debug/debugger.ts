import type { Terminal } from "../run/terminal";
import { byId, counted } from "../shell/dom";
import { Cancelled, Connection } from "../toolchain/connection";
import type { Action, Breakpoints, Launch, Moment, Move } from "../toolchain/protocol";
import { offerChanges } from "./change";
import { drawMoment } from "./moment";

/** In milliseconds: how long a move gets to pause, and the time between two steps of Play. */
const GRACE = 3000;
const PLAY_INTERVAL = 350;

export interface DebuggerListener {
  breakpoints(): Breakpoints;
  /** Null when the session ends. */
  onMoment(moment: Moment | null): void;
}

/** A debugging session. It sends the user's actions to the model one at a time, and shows the moment after each. */
export class Debugger {
  private connection: Connection | null = null;
  private moment: Moment | null = null;
  private queue: Action[] = [];
  /** The request that is under way. */
  private pending: Promise<Moment> | null = null;
  private isPausing = false;
  private readonly playButtons = byId("moves").querySelectorAll<HTMLElement>("[aria-pressed]");
  private player: number | undefined;

  constructor(
    private readonly terminal: Terminal,
    private readonly listener: DebuggerListener,
  ) {
    for (const button of byId("moves").querySelectorAll<HTMLElement>("[data-move]")) {
      button.onclick = () => this.act({ action: directionOf(button), move: button.dataset.move as Move });
    }
    const [timeline, expression] = [byId<HTMLInputElement>("timeline"), byId<HTMLInputElement>("expression")];
    timeline.oninput = () => this.act({ action: "goTo", step: timeline.valueAsNumber });
    byId("first-step").onclick = () => this.act({ action: "goTo", step: 0 });
    byId("last-step").onclick = () => this.act({ action: "goTo", step: this.moment?.furthestStep ?? 0 });
    for (const button of this.playButtons) {
      button.onclick = () => this.play(button.ariaPressed === "true" ? null : button);
    }
    byId("leave").onclick = () => this.close();
    byId("hexadecimal").oninput = () => this.draw();
    byId("evaluate").onsubmit = (event) => {
      event.preventDefault();
      this.act({ action: "print", expression: expression.value });
    };
    offerChanges((action) => this.act(action));
  }

  get isOpen(): boolean {
    return this.connection !== null;
  }

  open(launch: Launch, checks: boolean): void {
    this.connection = new Connection();
    this.showPanes(true);
    byId("listing").focus({ preventScroll: true });
    void this.send(this.connection.ask("startDebugging", { ...launch, checks }));
  }

  close(): void {
    if (!this.connection) return;
    this.connection.close();
    [this.connection, this.moment, this.pending, this.queue, this.isPausing] = [null, null, null, [], false];
    this.play(null);
    this.showPanes(false);
    this.terminal.stopAsking();
    this.terminal.setStatus("", false);
    this.listener.onMoment(null);
  }

  /** A move backward cannot pause, so one that takes too long ends the session. */
  pause(): void {
    const { pending } = this;
    [this.queue, this.isPausing] = [[], true];
    this.play(null);
    if (!pending) return this.draw();
    setTimeout(() => {
      if (pending !== this.pending) return;
      this.close();
      this.terminal.setStatus("Stopped", false);
    }, GRACE);
  }

  private showPanes(isShown: boolean): void {
    byId("program").classList.toggle("debugging", isShown);
    for (const id of ["controls", "stack-pane", "heap-pane"]) byId(id).hidden = !isShown;
  }

  /** In the direction of the button `pressed`. Null ends it. */
  private play(pressed: HTMLElement | null): void {
    const step = (button: HTMLElement): void => {
      if (!this.pending) this.act({ action: directionOf(button), move: "instruction" });
    };
    clearInterval(this.player);
    this.player = pressed ? setInterval(step, PLAY_INTERVAL, pressed) : undefined;
    for (const button of this.playButtons) button.ariaPressed = String(button === pressed);
  }

  private act(action: Action): void {
    // Of the places that the timeline is dragged through, only the last matters.
    if (action.action === "goTo" && this.queue.at(-1)?.action === "goTo") this.queue.pop();
    this.queue.push(action);
    this.isPausing = false;
    if (!this.pending) this.sendNext();
  }

  private sendNext(): void {
    const goesOn = this.moment?.isMoving && !this.isPausing;
    const action = this.queue.shift() ?? (goesOn ? { action: "resume" as const } : null);
    if (!action || !this.connection) return;
    const stopsAtThrows = byId<HTMLInputElement>("throws").checked;
    void this.send(this.connection.ask("debug", { ...action, ...this.listener.breakpoints(), stopsAtThrows }));
  }

  private async send(request: Promise<Moment>): Promise<void> {
    this.pending = request;
    this.terminal.setStatus("Running…", true);
    try {
      this.moment = await request;
    } catch (error) {
      if (error instanceof Cancelled) return;
      this.close();
      return this.terminal.fail((error as Error).message);
    }
    this.pending = null;
    const { exitCode, alarm, notice, isWaiting } = this.moment;
    if (exitCode !== null || alarm || notice || isWaiting) this.play(null);
    this.sendNext();
    this.draw();
  }

  private draw(): void {
    const { moment } = this;
    if (!moment) return;
    const isBusy = this.pending !== null;
    drawMoment(moment, isBusy, (action) => this.act(action));
    this.terminal.show(moment.output);
    this.terminal.setStatus(counted(moment.cycles, "cycle"), isBusy || this.player !== undefined);
    if (moment.isWaiting) this.terminal.ask("", (line) => this.giveInput(line));
    else this.terminal.stopAsking();
    this.listener.onMoment(moment);
  }

  private giveInput(line: string | null): void {
    byId("listing").focus({ preventScroll: true });
    this.act({ action: "input", line });
  }
}

function directionOf(button: HTMLElement): "forward" | "backward" {
  return "back" in button.dataset ? "backward" : "forward";
}
