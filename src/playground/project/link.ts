// A program with its settings as one text, for a link and for the browser's storage:
// `file=A.java&code=...&file=B.java&code=...&level=2`.
import { askOnce } from "../toolchain/connection";
import type { TextFile } from "../toolchain/protocol";
import { freeName } from "./files";

export function encode(files: TextFile[], settings: [string, string][]): string {
  const pairs = files.flatMap(({ name, text }) => [
    ["file", name],
    ["code", text],
  ]);
  return new URLSearchParams([...pairs, ...settings]).toString();
}

/** A source without a name gets one that fits its language. */
export async function filesIn(link: URLSearchParams): Promise<TextFile[]> {
  const names = link.getAll("file");
  const files: TextFile[] = [];
  for (const [index, code] of link.getAll("code").entries()) {
    const text = code.replace(/\r\n?/g, "\n");
    const name = names[index] || (await askOnce("nameSource", { text }).catch(() => "Main.java"));
    files.push({ name: freeName(name, files), text });
  }
  return files;
}
