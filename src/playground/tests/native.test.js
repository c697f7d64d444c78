// Every test program gives the same output, exit code and counts in WebAssembly as natively.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, mkdirSync, mkdtempSync, openSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { text as textOf } from "node:stream/consumers";
import { test } from "node:test";
import { instantiate } from "../../../target/playground/toolchain/instance.mjs";
import { answerOfZones } from "../../../target/playground/toolchain/zones.mjs";
import { root } from "./browser.js";

const module = new WebAssembly.Module(readFileSync(join(root, "target/playground/mjc.wasm")));
const compiler = instantiate(module, Date.now);
const programs = join(root, "tests/programs");
/** The traps for the clocks, the computer, its time zones, and what its files are like and are really called. */
const ASKS_THE_COMPUTER = /^[^;\n]*\btrap (108|109|231|232|246|248|253)\b/m;

function inWebAssembly(clock) {
  return { ask: instantiate(module, clock), close() {} };
}

/** The same crate as a native program. `../wasm/pipe.rs` is the other side. */
function throughPipe(clock) {
  const child = spawn(join(root, "target/debug/examples/playground"), { stdio: ["pipe", "pipe", "inherit"] });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  async function ask(message) {
    child.stdin.write(`${JSON.stringify(message)}\n`);
    const reply = JSON.parse((await lines.next()).value);
    return reply.wanted ? ask(reply.wanted === "clock" ? clock() : answerOfZones(reply)) : reply;
  }
  return { ask, close: () => child.stdin.end() };
}

/** The clock moves only while the program sleeps, so every run reads the same times. */
async function runAsThePage(start, listing, input) {
  let now = Date.UTC(2025, 5, 15);
  const { ask, close } = start(() => now);
  try {
    const slices = [(await ask({ command: "startRun", name: "listing.ssm", text: listing, input })).answer];
    while (!slices.at(-1).ending) {
      now += slices.at(-1).sleep;
      slices.push((await ask({ command: "run" })).answer);
    }
    const printed = slices.flatMap((slice) => slice.output).filter((piece) => piece.origin === "output");
    const { instructions, cycles, ending } = slices.at(-1);
    return { output: printed.map((piece) => piece.text).join(""), exitCode: ending.exitCode, instructions, cycles };
  } finally {
    close();
  }
}

/** The input is a file, since how much of a pipe is available depends on the moment. */
async function runWithMjc(path, input) {
  const folder = mkdtempSync(join(tmpdir(), "mjc-page-"));
  const [cwd, inputPath, counts] = ["work", "input", "counts.json"].map((name) => join(folder, name));
  mkdirSync(cwd);
  writeFileSync(inputPath, input);
  const stdio = [openSync(inputPath), "pipe", "ignore"];
  const child = spawn(join(root, "target/debug/mjc"), ["run", path, "--stats-json", counts], { cwd, stdio });
  closeSync(stdio[0]);
  const [output, [exitCode]] = await Promise.all([textOf(child.stdout), once(child, "close")]);
  const { instructions, cycles } = JSON.parse(readFileSync(counts, "utf8"));
  rmSync(folder, { recursive: true });
  return { output, exitCode, instructions, cycles };
}

for (const name of readdirSync(programs, { recursive: true }).filter((name) => /\.(java|cs|fun)$/.test(name))) {
  test(name, async () => {
    const path = join(programs, name);
    const text = readFileSync(path, "utf8");
    const input = [...text.matchAll(/\/\/ stdin: ?(.*)/g)].map((line) => `${line[1]}\n`).join("");
    const running = runWithMjc(path, input);
    const { product, messages } = compiler({ command: "compile", files: [{ name: path, text }] }).answer;
    assert.ok(product, messages.report);
    const [ours, native] = [await runAsThePage(inWebAssembly, product, input), await running];
    if (!ASKS_THE_COMPUTER.test(product)) return assert.deepEqual(ours, native);
    // `mjc` gives other answers than the page, and other answers take other instructions.
    assert.deepEqual([ours.output, ours.exitCode], [native.output, native.exitCode]);
    assert.deepEqual(ours, await runAsThePage(throughPipe, product, input));
  });
}
