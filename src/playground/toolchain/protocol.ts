// The requests that the WebAssembly module takes, and its answers. The other side is `../wasm/`.

export interface TextFile {
  name: string;
  text: string;
}

export interface Place {
  file: string;
  line: number;
}

export interface Problem extends Place {
  from: number;
  to: number;
  severity: "error" | "warning";
  message: string;
  label: string | null;
  help: string | null;
}

export interface Messages {
  problems: Problem[];
  /** As the command line prints them. */
  report: string;
}

export interface Row {
  line: number;
  /** Null on a line without an instruction. */
  address: number | null;
  code: string;
  comment: string;
  /** A key of the reference, such as `ldc` or `trap 0`. */
  instruction: string | null;
  /** Where a branch goes. */
  target: number | null;
  source: Place | null;
}

export interface Listing {
  rows: Row[];
  foldedLines: number;
  words: number;
  isRunnable: boolean;
  messages: Messages;
}

/** A listing, with the world that it runs in. */
export interface Launch extends TextFile {
  machine: string;
  arguments: string;
  /** Null if it is typed. */
  input: string | null;
  files: TextFile[];
}

export interface Piece {
  origin: "output" | "error" | "input";
  text: string;
}

export interface Flame {
  name: string;
  cycles: number;
  children: Flame[];
}

export interface Profile {
  instructions: [address: number, cycles: number][];
  lines: { place: Place; cycles: number }[];
  functions: { name: string; own: number; total: number; calls: number }[];
  flame: Flame;
}

export interface Ending {
  outcome: string;
  exitCode: number;
  profile: Profile | null;
  files: (TextFile & { size: number; isCut: boolean })[];
}

export interface Slice {
  output: Piece[];
  instructions: number;
  cycles: number;
  /** Not null while the program waits for input. */
  prompt: string | null;
  /** In milliseconds. */
  sleep: number;
  ending: Ending | null;
}

export type Move = "instruction" | "line" | "over" | "out" | "continue";

export type Action =
  | { action: "forward" | "backward"; move: Move }
  | { action: "resume" }
  | { action: "goTo"; step: number }
  | { action: "findWriter"; address: number }
  | { action: "input"; line: string | null }
  | { action: "pickFrame"; frame: number }
  | { action: "assign"; target: string; value: string }
  | { action: "print"; expression: string };

export interface Breakpoints {
  breakLines: Place[];
  breakAddresses: number[];
}

export interface Register {
  name: string;
  value: number;
  hasChanged: boolean;
}

export interface Word {
  address: number;
  value: number;
  pointers: string[];
  hasChanged: boolean;
  role: string | null;
  isLinkage: boolean;
  caption: { text: string; color: string } | null;
}

export interface FrameHeading {
  heading: string;
  frame: number;
  isShown: boolean;
}

export interface Field {
  name: string;
  text: string;
  /** The address of the word that holds it. */
  word: number | null;
  hasChanged: boolean;
  /** The address of the box that it refers to. */
  target: number | null;
}

export interface Box {
  title: string;
  /** Null for variables. */
  address: number | null;
  fields: Field[];
  isCut: boolean;
}

export interface Moment {
  step: number;
  furthestStep: number;
  cycles: number;
  exitCode: number | null;
  /** The move has used up its slice, and can be resumed. */
  isMoving: boolean;
  isWaiting: boolean;
  address: number;
  source: Place | null;
  explanation: string;
  alarm: string | null;
  notice: { text: string; isProblem: boolean } | null;
  registers: Register[];
  stackTitle: string;
  stack: (Word | FrameHeading)[];
  isStackCut: boolean;
  heapWords: Word[];
  /** Null if the listing names no variables. */
  heap: Box[] | null;
  output: Piece[];
}

export interface Exercise {
  kind: string;
  text: string;
  task: string;
  method: string;
  operand: string;
  choices: number[];
  showsSteps: boolean;
  isTextbook: boolean;
}

/** The first row is the header. */
export interface Table {
  title: string;
  rows: string[][];
}

export interface Report {
  blocks: (string | Table)[];
  /** SVG. */
  picture: string | null;
  refusal: string | null;
  messages: Messages;
}

export interface Commands {
  decode: [{ name: string; bytes: string }, string];
  nameSource: [{ text: string }, string];
  compile: [
    { files: TextFile[]; stage: string; level: string; machine: string; runtime: string },
    { product: string | null; messages: Messages },
  ];
  list: [TextFile & { isWhole: boolean }, Listing];
  reference: [object, Record<string, string>];
  workbench: [Exercise, Report];
  startRun: [Launch & { profiles: boolean }, Slice];
  run: [{ typed?: string; endsInput?: boolean; stops?: boolean }, Slice];
  startDebugging: [Launch & { checks: boolean }, Moment];
  debug: [Action & Breakpoints & { stopsAtThrows: boolean }, Moment];
}

export type Reply = { answer: unknown } | { error: string };
