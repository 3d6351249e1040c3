import js from "@eslint/js";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import fs from "node:fs";
import tseslint from "typescript-eslint";

/** A folder imports only from those before it. See docs/architecture.md. */
const LAYERS =
  "variant format core scene project scripting backends player editor test-kit ui shell builtin cli".split(
    " ",
  );
const HEADLESS = ["variant", "format", "core", "scene", "project", "scripting", "editor"];
const builtins = fs.existsSync("src/builtin")
  ? fs.readdirSync("src/builtin").filter((name) => !name.includes("."))
  : [];

const zones = [
  ...LAYERS.slice(0, -1).map((layer, at) => ({
    target: `src/${layer}`,
    from: LAYERS.slice(at + 1).map((later) => `src/${later}`),
    message: `src/${layer} may import only from the layers before it.`,
  })),
  ...builtins.map((name) => ({
    target: `src/builtin/${name}`,
    from: "src/builtin",
    except: [`./${name}`],
    message: "Built-ins meet through the editor's extension points.",
  })),
];

export default tseslint.config(
  { ignores: ["api", "dist", "test-results", "playwright-report"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    ignores: ["**/*.test.*"],
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts", ".tsx"],
      "import-x/parsers": { "@typescript-eslint/parser": [".ts", ".tsx"] },
      "import-x/resolver-next": [createNodeResolver({ extensions: [".ts", ".tsx", ".js", ".json"] })],
    },
    rules: {
      "import-x/no-restricted-paths": ["error", { zones }],
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
    },
  },
  {
    files: HEADLESS.map((layer) => `src/${layer}/**/*.ts`),
    ignores: ["**/*.test.*"],
    rules: {
      "no-restricted-globals": ["error", "window", "document", "navigator", "localStorage", "process"],
      "@typescript-eslint/no-restricted-imports": [
        "error",
        {
          patterns: [
            {
              regex: "^(react|react-dom|three|zustand|node:.*)(/.*)?$",
              allowTypeImports: true,
              message: "This layer runs both in Node and in the page.",
            },
          ],
        },
      ],
    },
  },
  {
    files: ["**/*.tsx", "src/**/use-*.ts"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
);
