// The kinds of file, and which files make up the program.
import type { TextFile } from "../toolchain/protocol";

export type Kind = "java" | "fun" | "ssm" | "data";

const KINDS = new Map<string, Kind>([
  ["java", "java"],
  ["cs", "java"],
  ["fun", "fun"],
  ["ssm", "ssm"],
]);

export function kindOf(name: string): Kind {
  return KINDS.get(/\.([^.]*)$/.exec(name)?.[1]?.toLowerCase() ?? "") ?? "data";
}

/** The file `shown`, or else the first source. Java brings all other Java files along. */
export function programFiles(files: TextFile[], shown: string): TextFile[] {
  const sources = files.filter((file) => kindOf(file.name) !== "data");
  const main = sources.find((file) => file.name === shown) ?? sources[0];
  if (!main) return [];
  return kindOf(main.name) === "java" ? sources.filter((file) => kindOf(file.name) === "java") : [main];
}

/** `name`, or `name` with a number if that is taken. */
export function freeName(name: string, files: TextFile[]): string {
  let free = name;
  for (let number = 2; files.some((file) => file.name === free); number++) {
    free = name.replace(/(\.[^.]*)?$/, `${number}$1`);
  }
  return free;
}
