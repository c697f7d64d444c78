// Colours for the editor. They go by the look of a word alone; what is right or wrong is for the toolchain to say.
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { java } from "@codemirror/legacy-modes/mode/clike";
import { simpleMode } from "@codemirror/legacy-modes/mode/simple-mode";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";
import type { Kind } from "../project/files";

const fun = simpleMode({
  start: [
    { regex: /\/\/.*/, token: "comment" },
    { regex: /(?:def|print|while|lambda|cond)\b/, token: "keyword" },
    { regex: /\d+/, token: "number" },
    { regex: /\w+/, token: "variable" },
  ],
});

const ssm = simpleMode({
  start: [
    { regex: /(?:;|\/\/).*/, token: "comment" },
    { regex: /[\w.'-]+:/, token: "def" },
    { regex: /[a-z]+\b(?=\s*$|\s*;|\s*\/\/)/i, token: "keyword" },
    { regex: /[a-z]+\b/i, token: "keyword", next: "operands" },
  ],
  operands: [
    { regex: /(?:;|\/\/).*/, token: "comment", next: "start" },
    { regex: /\s+$/, next: "start" },
    { regex: /"[^"]*"$/, token: "string", next: "start" },
    { regex: /"[^"]*"/, token: "string" },
    { regex: /-?\d\w*$/, token: "number", next: "start" },
    { regex: /-?\d\w*/, token: "number" },
    { regex: /[^\s;/]+$/, next: "start" },
    { regex: /[^\s;/]+/ },
  ],
});

const style = HighlightStyle.define([
  { tag: [tags.keyword, tags.atom, tags.bool], class: "keyword" },
  { tag: tags.typeName, class: "type" },
  { tag: tags.definition(tags.variableName), class: "name" },
  { tag: tags.number, class: "number" },
  { tag: tags.string, class: "string" },
  { tag: [tags.comment, tags.meta], class: "comment" },
]);

export function language(kind: Kind): Extension {
  return kind === "data" ? [] : [StreamLanguage.define({ java, fun, ssm }[kind]), syntaxHighlighting(style)];
}
