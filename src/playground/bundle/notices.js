// The licences of the npm packages and the crates that end up in the page.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

function npmPackages(inputs) {
  const folders = inputs.map((input) => /^.*node_modules[/\\](@[^/\\]+[/\\])?[^/\\]+/.exec(input)?.[0]);
  return [...new Set(folders.filter(Boolean))].map((folder) => ({
    ...JSON.parse(readFileSync(join(folder, "package.json"), "utf8")),
    folder,
  }));
}

function crates(root) {
  const cargo = (line) => execFileSync("cargo", line.split(" "), { cwd: root, encoding: "utf8", maxBuffer: 1 << 26 });
  const target = "wasm32-unknown-unknown";
  const tree = cargo(`tree --package mjc-playground --target ${target} --edges normal,no-proc-macro --prefix none`);
  const linked = new Set(tree.split("\n").map((line) => line.split(" ", 2).join(" ")));
  return JSON.parse(cargo(`metadata --format-version 1 --filter-platform ${target}`))
    .packages.filter(({ source, name, version }) => source && linked.has(`${name} v${version}`))
    .map((crate) => ({ ...crate, folder: dirname(crate.manifest_path) }));
}

/** The notice stands at the top of the source, between fences. */
function fdlibm(root) {
  const source = readFileSync(join(root, "ssm-vm/machine/math/fdlibm/mod.rs"), "utf8");
  return `==== fdlibm, whose formulas StrictMath follows\n\n${source.split(/```\w*/)[1].replace(/^\/\/! ?/gm, "").trim()}`;
}

/** Packages that have the same text share it. */
export function notices(inputs, root) {
  const byText = new Map();
  for (const { name, version, license, folder } of [...npmPackages(inputs), ...crates(root)]) {
    const files = readdirSync(folder, { withFileTypes: true });
    const texts = files
      .filter((file) => file.isFile() && /^(licen[cs]e|copying|copyright|notice)/i.test(file.name))
      .map((file) => readFileSync(join(folder, file.name), "utf8").trim());
    for (const text of texts.length > 0 ? texts : ["The package holds no text of its licence."]) {
      byText.set(text, [...(byText.get(text) ?? []), `${name} ${version} (${license})`]);
    }
  }
  const sections = [...byText].map(([text, packages]) => `==== ${packages.join(", ")}\n\n${text}`);
  const rust = "==== Rust's standard library (MIT OR Apache-2.0), by the Rust Project Developers";
  return [rust, fdlibm(root), ...sections].join("\n\n");
}
