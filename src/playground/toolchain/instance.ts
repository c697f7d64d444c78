import type { Reply } from "./protocol";
import { answerOfZones, type ZoneQuestion } from "./zones";

interface Exports {
  memory: WebAssembly.Memory;
  reserve(length: number): number;
  reply(): number;
  reply_length(): number;
}

/**
 * Starts the module, with a `clock` in milliseconds since 1970. The function that this gives throws if the module runs
 * out of stack or memory.
 */
export function instantiate(module: WebAssembly.Module, clock: () => number): (request: object) => Reply {
  const page = {
    clock,
    zones(question: number, length: number, answer: number, room: number): number {
      const text = JSON.stringify(answerOfZones(jsonAt(question, length) as ZoneQuestion));
      return new TextEncoder().encodeInto(text, bytesAt(answer, room)).written;
    },
  };
  const exports = new WebAssembly.Instance(module, { page }).exports as unknown as Exports;
  // An address past 2 GiB arrives as a negative number.
  const bytesAt = (address: number, length: number): Uint8Array =>
    new Uint8Array(exports.memory.buffer, address >>> 0, length);
  const jsonAt = (address: number, length: number): unknown =>
    JSON.parse(new TextDecoder().decode(bytesAt(address, length)));
  return (request) => {
    const bytes = new TextEncoder().encode(JSON.stringify(request, wellFormed));
    bytesAt(exports.reserve(bytes.length), bytes.length).set(bytes);
    return jsonAt(exports.reply(), exports.reply_length()) as Reply;
  };
}

/** Half of a surrogate pair is no text to Rust. */
function wellFormed(_key: string, value: unknown): unknown {
  return typeof value === "string" ? value.replace(/\p{Surrogate}/gu, "\ufffd") : value;
}
