// Puts the scripts, the styles, the WebAssembly module, the examples and the notices into one file.
import { createHash } from "node:crypto";
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { notices } from "./notices.js";

const here = fileURLToPath(new URL("..", import.meta.url));
const root = join(here, "../..");
const target = join(root, "target/playground");

const EXAMPLES = {
  Java: ["Factorial.java", "LinkedNodes.java", "Shapes.java", "Calculator.java", "WordCount.java"],
  "The lab's dialect": ["lab/Gcd.cs", "lab/Primes.cs", "lab/Lazy.cs"],
  Fun: ["fun/factorial.fun", "fun/counters.fun"],
  SSM: ["annotated.ssm", "benchmarks/fib.ssm"],
};

async function bundle(entry) {
  const options = { bundle: true, minify: true, write: false, metafile: true, legalComments: "none" };
  const { outputFiles, metafile } = await build({ ...options, absWorkingDir: here, entryPoints: [entry] });
  return { text: outputFiles[0].text, inputs: Object.keys(metafile.inputs).map((input) => join(here, input)) };
}

const [script, worker, style] = await Promise.all(["main.ts", "toolchain/worker.ts", "styles/page.css"].map(bundle));
const embedded = {
  module: gzipSync(readFileSync(join(target, "mjc.wasm")), { level: 9 }).toString("base64"),
  worker: worker.text,
  examples: Object.entries(EXAMPLES).flatMap(([group, paths]) =>
    paths.map((path) => ({ group, name: basename(path), text: readFileSync(join(root, "examples", path), "utf8") })),
  ),
  notices: notices(script.inputs, root),
};
const parts = {
  hash: createHash("sha256").update(script.text).digest("base64"),
  style: `<style>${style.text}</style>`,
  embedded: JSON.stringify(embedded).replaceAll("<", "\\u003c"),
  script: script.text,
};
const page = readFileSync(join(here, "page.html"), "utf8").replace(/\{\{(\w+)\}\}/g, (_, name) => parts[name]);
writeFileSync(join(target, "mjc.html.new"), page);
renameSync(join(target, "mjc.html.new"), join(target, "mjc.html"));
console.log(`target/playground/mjc.html: ${Buffer.byteLength(page)} bytes`);
