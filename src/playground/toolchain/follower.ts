import { Cancelled, Connection } from "./connection";

/** How long outdated work may hold up the next, in milliseconds. */
const PATIENCE = 1500;

/** Keeps a result up to date with what is being typed. Only the result for the latest input is shown. */
export class Follower<Result> {
  private readonly connection = new Connection();
  private work: Promise<void> | null = null;
  private isOutdated = false;
  private impatience: number | undefined;

  constructor(
    private readonly compute: (connection: Connection) => Promise<Result>,
    private readonly show: (result: Result | Error) => void,
  ) {}

  refresh(): void {
    this.isOutdated = true;
    if (this.work) this.impatience ??= setTimeout(() => this.connection.close(), PATIENCE);
    else this.work = this.catchUp();
  }

  async settled(): Promise<void> {
    await this.work;
  }

  private async catchUp(): Promise<void> {
    let result: Result | Error;
    do {
      this.isOutdated = false;
      result = await this.compute(this.connection).catch((error: Error) => error);
      clearTimeout(this.impatience);
      this.impatience = undefined;
    } while (this.isOutdated || result instanceof Cancelled);
    this.work = null;
    this.show(result);
  }
}
