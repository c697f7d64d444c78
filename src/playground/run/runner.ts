import { counted } from "../shell/dom";
import { Cancelled, Connection } from "../toolchain/connection";
import type { Commands, Ending, Launch, Profile, Slice } from "../toolchain/protocol";
import { showFiles } from "./files";
import { showProfile } from "./profile";
import type { Terminal } from "./terminal";

/** How long a stopped run gets to hand in its counts, in milliseconds. */
const GRACE = 1500;
/** A timer cannot be set for longer than some weeks, so a long sleep is taken in parts. */
const LONGEST_SLEEP = 60_000;

type Next = Commands["run"][0];

/** Runs a program, asking for one slice after another. */
export class Runner {
  /** That of the present run. Each has its own, since a machine's memory is only freed with its worker. */
  private connection: Connection | null = null;
  private isStopping = false;
  /** Ends the wait for input or for a sleep. */
  private wake: ((next: Next) => void) | null = null;

  constructor(private readonly terminal: Terminal) {
    showProfile(null);
  }

  get isRunning(): boolean {
    return this.connection !== null;
  }

  async run(launch: Launch, profiles: boolean): Promise<Profile | null> {
    const connection = (this.connection = new Connection());
    this.isStopping = false;
    this.terminal.setStatus("Running…", true);
    showProfile(null);
    try {
      let slice = await connection.ask("startRun", { ...launch, profiles });
      while (!slice.ending) {
        const next = await this.between(slice);
        if (connection !== this.connection) return null;
        slice = await connection.ask("run", this.isStopping ? { stops: true } : next);
      }
      this.end(slice, slice.ending);
      return slice.ending.profile;
    } catch (error) {
      if (!(error instanceof Cancelled)) this.terminal.fail((error as Error).message);
      return null;
    } finally {
      if (connection === this.connection) this.cancel();
    }
  }

  stop(): void {
    const { connection } = this;
    this.isStopping = true;
    this.wake?.({});
    setTimeout(() => {
      if (connection !== this.connection) return;
      this.cancel();
      this.terminal.setStatus("Stopped", false);
    }, GRACE);
  }

  cancel(): void {
    this.connection?.close();
    this.connection = null;
    this.terminal.stopAsking();
    this.wake?.({});
  }

  private async between(slice: Slice): Promise<Next> {
    const { prompt, sleep } = slice;
    this.terminal.append(slice.output, prompt === null);
    this.terminal.setStatus(`${prompt === null ? "Running" : "Waiting for input"} · ${counts(slice)}`, true);
    if (this.isStopping || (prompt === null && sleep === 0)) return {};
    return new Promise((resolve) => {
      this.wake = resolve;
      if (prompt === null) setTimeout(resolve, Math.min(sleep, LONGEST_SLEEP), {});
      else this.terminal.ask(prompt, (line) => resolve(this.echo(line)));
    });
  }

  private echo(line: string | null): Next {
    if (line === null) return { endsInput: true };
    this.terminal.append([{ origin: "input", text: `${line}\n` }], true);
    return { typed: `${line}\n` };
  }

  private end(slice: Slice, { outcome, exitCode, profile, files }: Ending): void {
    const summary = { interrupted: "Stopped", fault: "Machine fault" }[outcome] ?? `Exit code ${exitCode}`;
    this.terminal.append(slice.output, false);
    this.terminal.setStatus(`${summary} · ${counts(slice)}`, false);
    showProfile(profile);
    showFiles(files);
  }
}

function counts({ instructions, cycles }: Slice): string {
  return `${counted(instructions, "instruction")} · ${counted(cycles, "cycle")}`;
}
