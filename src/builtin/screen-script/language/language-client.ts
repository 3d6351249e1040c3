import type { Editor } from "../../../editor/editor";
import { codeStyleOf } from "../../../editor/scripts/code-style";
import { toEditable } from "../../../editor/scripts/stored-text";
import { importsThree, type PackName } from "../../../editor/scripts/type-packs";
import { fetchPack } from "../fetch-pack";
import { isCodePath } from "./language-paths";
import type { Answer, Question } from "./language-worker";
import type { ScriptService, Update } from "./script-service";

/** Puts questions to the language service, in a worker that starts at the first one. */
export class LanguageClient {
  readonly #editor: Editor;
  readonly #waiting = new Map<number, (answer: Answer) => void>();
  readonly #packs = new Map<PackName, Promise<unknown>>();
  readonly #needed = new Set<PackName>(["standard", "pozzo", "react"]);
  #sent = new Map<string, string>();
  #sentRest = "";
  #worker: Worker | undefined;
  #nextId = 0;

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  /** Calls a method of the service, which first learns the present text of every file, saved or not. */
  async ask<Method extends keyof ScriptService>(
    method: Method,
    ...args: Parameters<ScriptService[Method]>
  ): Promise<ReturnType<ScriptService[Method]>> {
    await Promise.all([this.#sendChanges(), ...[...this.#needed].map((name) => this.#sendPack(name))]);
    return (await this.#call(method, args)) as ReturnType<ScriptService[Method]>;
  }

  dispose(): void {
    this.#worker?.terminate();
  }

  #sendPack(name: PackName): Promise<unknown> {
    if (!this.#packs.has(name)) {
      const sending = fetchPack(name).then((pack) => this.#call("addTypes", [pack]));
      this.#packs.set(name, sending);
      sending.catch(() => this.#packs.delete(name));
    }
    return this.#packs.get(name)!;
  }

  #sendChanges(): Promise<unknown> | undefined {
    const { project, documents } = this.#editor;
    const texts = new Map<string, string>();
    const roots = new Set<string>();
    for (const { path, text, editorWide } of project.files.entries) {
      if (text === undefined || !(isCodePath(path) || path.endsWith(".json"))) continue;
      texts.set(path, text);
      const isOwn = !editorWide && !project.files.isIgnored(path) && !project.files.isTemplate(path);
      if (isOwn && /\.tsx?$/.test(path)) roots.add(path);
    }
    for (const { path, text, isReadOnly } of documents.all) {
      if (!isReadOnly && (isCodePath(path) || texts.has(path))) texts.set(path, text);
      if (isCodePath(path)) roots.add(path);
    }
    const files: [string, string | undefined][] = [];
    for (const [path, text] of texts) {
      if (this.#sent.get(path) === text) continue;
      // Offsets must be those of the text as it is shown.
      files.push([path, toEditable(text)]);
      if (isCodePath(path) && importsThree(text)) this.#needed.add("three");
    }
    for (const path of this.#sent.keys()) if (!texts.has(path)) files.push([path, undefined]);
    const { indent, indentSize } = codeStyleOf(this.#editor);
    const rest = { roots: [...roots], indent: { size: indentSize, usesSpaces: indent !== "\t" } };
    if (!files.length && this.#sentRest === JSON.stringify(rest)) return undefined;
    [this.#sent, this.#sentRest] = [texts, JSON.stringify(rest)];
    return this.#call("update", [{ files, ...rest } satisfies Update]);
  }

  #call(method: keyof ScriptService, args: unknown[]): Promise<unknown> {
    const id = this.#nextId++;
    (this.#worker ??= this.#start()).postMessage({ id, method, args } satisfies Question);
    return new Promise((resolve, reject) => {
      this.#waiting.set(id, ({ result, error }) => {
        this.#waiting.delete(id);
        if (error === undefined) resolve(result);
        else reject(new Error(error));
      });
    });
  }

  #start(): Worker {
    const worker = new Worker(new URL("./language-worker.ts", import.meta.url), { type: "module" });
    worker.addEventListener("message", ({ data }: MessageEvent<Answer>) =>
      this.#waiting.get(data.id)?.(data),
    );
    worker.addEventListener("error", () => {
      // The next question starts another, which knows nothing yet.
      worker.terminate();
      [this.#worker, this.#sent, this.#sentRest] = [undefined, new Map(), ""];
      this.#packs.clear();
      for (const [id, answer] of this.#waiting) answer({ id, error: "TypeScript did not load." });
    });
    return worker;
  }
}
