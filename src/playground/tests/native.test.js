// Every test program gives the same output, exit code and counts in WebAssembly as with the native `mjc`.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { instantiate } from "../../../target/playground/instance.mjs";
import { root } from "./browser.js";

const module = new WebAssembly.Module(readFileSync(join(root, "target/playground/mjc.wasm")));
const compiler = instantiate(module);
const programs = join(root, "tests/programs");
/** Their counts depend on the name of the working folder, the environment, or the tables of time zones. */
const ASKS_THE_COMPUTER = /(FileStreams|PathsAndFiles|StandardStreams|Calendars)\.java$/;

function inWebAssembly(name, text, input) {
  const { product, messages } = compiler({ command: "compile", files: [{ name, text }] }).answer;
  assert.ok(product, messages.report);
  const machine = instantiate(module);
  const slices = [machine({ command: "startRun", name: "listing.ssm", text: product, input }).answer];
  while (!slices.at(-1).ending) slices.push(machine({ command: "run" }).answer);
  const printed = slices.flatMap((slice) => slice.output).filter((piece) => piece.origin === "output");
  const { instructions, cycles, ending } = slices.at(-1);
  return { output: printed.map((piece) => piece.text).join(""), exitCode: ending.exitCode, instructions, cycles };
}

async function natively(path, input) {
  const cwd = mkdtempSync(join(tmpdir(), "mjc-page-"));
  const counts = `${cwd}.json`;
  const { output, exitCode } = await new Promise((resolve) => {
    const done = (_, output) => resolve({ output, exitCode: child.exitCode });
    const child = execFile(join(root, "target/debug/mjc"), ["run", path, "--stats-json", counts], { cwd }, done);
    child.stdin.on("error", (error) => assert.equal(error.code, "EPIPE")).end(input);
  });
  const { instructions, cycles } = JSON.parse(readFileSync(counts, "utf8"));
  for (const made of [cwd, counts]) rmSync(made, { recursive: true });
  return { output, exitCode, instructions, cycles };
}

for (const name of readdirSync(programs, { recursive: true }).filter((name) => /\.(java|cs|fun)$/.test(name))) {
  test(name, async () => {
    const path = join(programs, name);
    const text = readFileSync(path, "utf8");
    const input = [...text.matchAll(/\/\/ stdin: ?(.*)/g)].map((line) => `${line[1]}\n`).join("");
    const native = natively(path, input);
    const results = [inWebAssembly(path, text, input), await native];
    const compared = ({ output, exitCode, ...counts }) => [output, exitCode, !ASKS_THE_COMPUTER.test(name) && counts];
    assert.deepEqual(...results.map(compared));
  });
}
