import { embedded } from "../shell/embedded";
import type { Commands, Reply } from "./protocol";

/** What a request ends in when its connection is closed on purpose. */
export class Cancelled extends Error {}

const TOO_MUCH = "This is too large or too deeply nested for the browser. The command line has more room.";

const workerAddress = URL.createObjectURL(new Blob([embedded.worker], { type: "text/javascript" }));
export const compiledModule = compileModule();

async function compileModule(): Promise<WebAssembly.Module> {
  const text = atob(embedded.module);
  const packed = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) packed[index] = text.charCodeAt(index);
  const bytes = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(bytes).arrayBuffer());
}

/** A worker with an instance of the toolchain. After a crash or `close`, the next request starts a new one. */
export class Connection {
  private worker: Promise<Worker> | null = null;
  private waiting: { resolve(answer: never): void; reject(error: Error): void }[] = [];

  ask<Name extends keyof Commands>(command: Name, request: Commands[Name][0]): Promise<Commands[Name][1]> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ resolve, reject });
      this.worker ??= this.start();
      this.worker.then((worker) => worker.postMessage({ ...request, command }), reject);
    });
  }

  close(reason: Error = new Cancelled()): void {
    void this.worker?.then((worker) => worker.terminate());
    this.worker = null;
    for (const { reject } of this.waiting.splice(0)) reject(reason);
  }

  private async start(): Promise<Worker> {
    // What a closed worker still sends must not answer the requests of the next.
    const waiting: typeof this.waiting = (this.waiting = [...this.waiting]);
    const module = await compiledModule;
    const worker = new Worker(workerAddress);
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ("error" in data) waiting.shift()?.reject(new Error(data.error));
      else waiting.shift()?.resolve(data.answer as never);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      if (waiting === this.waiting) this.close(new Error(`${TOO_MUCH} (${event.message})`));
    };
    worker.postMessage(module);
    return worker;
  }
}

/** Asks a worker of its own, which nothing else can hold up or close. */
export async function askOnce<Name extends keyof Commands>(
  command: Name,
  request: Commands[Name][0],
): Promise<Commands[Name][1]> {
  const connection = new Connection();
  try {
    return await connection.ask(command, request);
  } finally {
    connection.close();
  }
}
