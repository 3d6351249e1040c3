import { TYPE_NAMES, typeNamed } from "../../format/value-types";

const TOKEN =
  /"[^"\\]*(?:\\[^][^"\\]*)*"|;.*|(Ext|Sub)Resource\(\s*(\d+)\s*\)|\b(Transform|Quat|Pool\w+Array)(?=\s*\()|([([]) {1,2}| ([)\]])/g;

/** A value's text as Godot 4 spells it. Numbers, strings and comments stay as they are. */
export function respell(text: string): string {
  return text.replace(
    TOKEN,
    (all, scope?: string, id?: string, type?: string, open?: string, close?: string) => {
      if (scope) return `${scope}Resource("${id}")`;
      return type ? TYPE_NAMES[typeNamed(type)!] : (open ?? close ?? all);
    },
  );
}
