import * as typescript from "monaco-editor/languages/definitions/typescript/typescript";
import { languages } from "./monaco";

type Rule = languages.IMonarchLanguageRule;

const NUMBER: Rule = [/-?\b(0x[\da-f_]+|\d[\d_]*\.?\d*(e[-+]?\d+)?)\b/, "number"];
const CALL: Rule = [/[a-z_]\w*(?=\()/, { cases: { "@keywords": "keyword", "@default": "function" } }];
const WORD: Rule = [/[a-z_]\w*/, { cases: { "@keywords": "keyword", "@default": "" } }];
const CLASS: Rule = [/[A-Z]\w*/, "type.identifier"];
const LINE_STRING: Rule = [/"([^"\\]|\\.)*"?|'([^'\\]|\\.)*'?/, "string"];
const PAIRS: languages.LanguageConfiguration = {
  brackets: [
    ["{", "}"],
    ["[", "]"],
    ["(", ")"],
  ],
  autoClosingPairs: ["{}", "[]", "()", '""'].map(([open, close]) => ({
    open,
    close,
    notIn: ["string", "comment"],
  })),
};

function define(
  id: string,
  extensions: string,
  configuration: languages.LanguageConfiguration,
  grammar: languages.IMonarchLanguage,
): void {
  languages.register({ id, extensions: extensions.split(" ") });
  languages.setLanguageConfiguration(id, configuration);
  languages.setMonarchTokensProvider(id, grammar);
}

/** Teaches Monaco to colour scripts and Godot's files. */
export function defineGrammars(): void {
  const { tokenizer } = typescript.language;
  define("typescript", ".ts .tsx .js", typescript.conf, {
    ...typescript.language,
    tokenizer: {
      ...tokenizer,
      common: [
        [/[@]\w+/, "annotation"],
        // Words such as `get` and `type` are keywords only where they are no member's name.
        [/(\.)([a-z_$][\w$]*)(?=\(|<[\w[])/, ["delimiter", "function"]],
        [/\.\.\./, "delimiter"],
        [/(\.)([a-z_$][\w$]*)/, ["delimiter", "identifier"]],
        [/(int|float)\b/, "keyword"],
        CALL,
        ...tokenizer.common,
      ],
    },
  });
  define("json", ".json .gltf", PAIRS, {
    keywords: ["true", "false", "null"],
    tokenizer: {
      root: [[/"([^"\\]|\\.)*"(?=\s*:)/, "key"], LINE_STRING, [/\/\/.*/, "comment"], NUMBER, WORD],
    },
  });
  define(
    "godot-text",
    ".tscn .tres .cfg .godot .import .ini",
    { ...PAIRS, comments: { lineComment: ";" } },
    {
      keywords: ["true", "false", "null"],
      tokenizer: {
        root: [
          [/;.*/, "comment"],
          [/^\[[\w.]+/, "keyword"],
          [/[\w/.]+(?=\s*=)/, "key"],
          [/"/, "string", "@string"],
          NUMBER,
          CLASS,
          WORD,
        ],
        string: [
          [/([^"\\]|\\.)+/, "string"],
          [/"/, "string", "@pop"],
        ],
      },
    },
  );
  const indentsAfterColon = {
    beforeText: /:\s*(#.*)?$/,
    action: { indentAction: languages.IndentAction.Indent },
  };
  define(
    "gdscript",
    ".gd",
    { ...PAIRS, comments: { lineComment: "#" }, onEnterRules: [indentsAfterColon] },
    {
      keywords: (
        "and as assert await break breakpoint class class_name const continue elif else enum extends false for func if in " +
        "is match not null or pass preload return self signal static super true var void when while bool int float"
      ).split(" "),
      tokenizer: {
        root: [
          [/#.*/, "comment"],
          [/[@]\w+/, "annotation"],
          [/\$[\w/%]+/, "key"],
          [/"""/, "string", "@string"],
          LINE_STRING,
          NUMBER,
          CLASS,
          CALL,
          WORD,
        ],
        string: [
          [/"""/, "string", "@pop"],
          [/\\.|./, "string"],
        ],
      },
    },
  );
}
