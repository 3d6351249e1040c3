import { derive } from "../../core/changes";
import { emit } from "../../core/connections";
import * as codes from "../../core/error-codes";
import { type Dispose, Listeners } from "../../core/listeners";
import { callVirtual, codeOwnerOf } from "../../core/user-code";
import { FileError, messageOf } from "../../format/problem";
import { readResourceText } from "../../format/resource-text";
import { copyValue } from "../../format/value-types";
import { writeValue } from "../../format/write-value";
import { commitOpenFiles } from "../../project/api/script-files";
import { resultNamedIn } from "../../project/import-record";
import { extensionOf, isScriptPath } from "../../project/paths";
import { allDependenciesOf } from "../../project/references";
import type { Editor } from "../editor";
import { fingerprint, importFileText, type ImportResult, readImportFile, savePathOf } from "./import-file";
import type { Importer, ImportOptions } from "./importer";

/** How one file is to be imported. */
export interface ImportJob {
  readonly path: string;
  readonly importer: Importer;
  readonly options: ImportOptions;
}

/** Runs the import plugins on the files that need it. */
export class Imports {
  /** Notified after each round of imports. */
  readonly changed = new Listeners();
  readonly #editor: Editor;
  /** A failed import is not tried again until something that it depends on changes. */
  readonly #failures = new Map<string, { stamp: string; reason: string }>();
  readonly #importing = new Set<string>();
  readonly #due = new Set<string>();
  #isChecking = false;

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  get isImporting(): boolean {
    return this.#importing.size > 0;
  }

  /** Starts following the files and the importers. */
  follow(): Dispose {
    const { points, project } = this.#editor;
    const stops = [
      points.importers.changed.add(() => this.check()),
      project.files.changed.add(({ changed, removed }) => {
        for (const path of removed) this.#failures.delete(path);
        this.check(
          [...changed.map(({ path }) => path), ...removed].map((path) => path.replace(/\.import$/, "")),
        );
      }),
    ];
    return () => stops.forEach((stop) => stop());
  }

  /** Why a file's last import failed, if it did. */
  failureOf(path: string): string | undefined {
    return this.#failures.get(path)?.reason;
  }

  /** The importers that can take a file, the best first. */
  importersFor(path: string): Importer[] {
    const { files, resources } = this.#editor.project;
    const [entry, extension] = [files.entry(path), extensionOf(path)];
    const isOwnFormat = resources.formats.has(extension);
    const fitting = this.#editor.points.importers.items.filter(
      ({ extensions, priority }) => extensions.includes(extension) && (!isOwnFormat || priority > 1),
    );
    const isSource =
      entry?.kind === "file" && !/^(tscn|tres|godot|import|uid)$/.test(extension) && !isScriptPath(path);
    if (!fitting.length || !isSource || entry.editorWide || files.isIgnored(path)) return [];
    return fitting.sort((a, b) => b.priority - a.priority || Number(b.isFirst) - Number(a.isFirst));
  }

  /** How a file is imported now. Undefined if its `.import` file names an importer that is not here. Throws a `FileError`. */
  jobFor(path: string): ImportJob | undefined {
    const importers = this.importersFor(path);
    const record = importers.length ? readImportFile(this.#editor.project.files, path) : undefined;
    const importer = record ? importers.find(({ name }) => name === record.importerName) : importers[0];
    return importer && { path, importer, options: importer.optionsFor(path, record?.options) };
  }

  /** Soon imports those of some files that are stale; by default, of all. */
  check(paths?: readonly string[]): void {
    const { points, project } = this.#editor;
    if (!points.importers.items.length) return;
    for (const path of paths ?? project.files.entries.map((entry) => entry.path))
      if (this.importersFor(path).length) this.#due.add(path);
    if (this.#isChecking || !this.#due.size) return;
    this.#isChecking = true;
    this.#editor.track(() => this.#importDue()).catch((error: unknown) => this.#editor.report(error));
  }

  /** Imports files now, stale or not. */
  reimport(paths: readonly string[]): void {
    const { files } = this.#editor.project;
    for (const path of paths) if (!files.has(path)) this.#report(path, files.whyUnreadable(path));
    this.run(paths.flatMap((path) => this.#tryJob(path) ?? []));
  }

  /** Carries out imports now, in their importers' order. */
  run(jobs: readonly ImportJob[]): void {
    const { fileSystem } = this.#editor;
    const sorted = jobs
      .filter(({ path }) => !this.#importing.has(path))
      .sort((a, b) => a.importer.order - b.importer.order);
    const paths = sorted.map(({ path }) => path);
    if (!paths.length) return;
    for (const path of paths) this.#importing.add(path);
    try {
      emit(fileSystem, "resources_reimporting", [...paths]);
      // What an importer builds is no edit, even when a plugin's button asked for the import.
      const done = derive(() => sorted.filter((job) => this.#import(job)));
      if (done.length)
        emit(
          fileSystem,
          "resources_reimported",
          done.map(({ path }) => path),
        );
    } finally {
      for (const path of paths) this.#importing.delete(path);
      this.changed.notify();
    }
  }

  async #importDue(): Promise<void> {
    try {
      // The plugins that start together have then all added their importers.
      await Promise.resolve();
      while (this.#due.size) {
        const paths = [...this.#due];
        this.#due.clear();
        const verdicts = await Promise.all(paths.map((path) => this.#isStale(path)));
        this.run(
          paths.flatMap((path, at) => (verdicts[at] && !this.#due.has(path) && this.#tryJob(path)) || []),
        );
      }
    } finally {
      this.#isChecking = false;
    }
  }

  async #isStale(path: string): Promise<boolean> {
    const { files } = this.#editor.project;
    const job = this.#tryJob(path);
    if (!job) return false;
    const result = resultNamedIn(files.text(`${path}.import`));
    try {
      const [source, stamp, saved] = await Promise.all([
        files.read(path),
        files.read(`${savePathOf(path)}.stamp`),
        result && files.prefetch(result),
      ]);
      if (!source) return false;
      const wanted = this.#stampOf(job, source);
      if (this.#failures.has(path)) return this.#failures.get(path)!.stamp !== wanted;
      return !saved || !stamp || new TextDecoder().decode(stamp) !== wanted;
    } catch (error) {
      this.#report(path, messageOf(error));
      return false;
    }
  }

  /** Differs when the source, the options or the importer's code do. */
  #stampOf({ path, importer, options }: ImportJob, source: Uint8Array): string {
    const { files } = this.#editor.project;
    const script = codeOwnerOf(importer.plugin)?.path;
    const code = script ? [script, ...allDependenciesOf(files, script)].filter(isScriptPath) : [];
    const settings = `${path} ${importer.name} ${importer.version} ${writeValue(options)}`;
    return fingerprint([source, settings, ...code.map((it) => files.text(it) ?? "")]);
  }

  #tryJob(path: string): ImportJob | undefined {
    try {
      return this.jobFor(path);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.#editor.report(error);
      return undefined;
    }
  }

  #import(job: ImportJob): boolean {
    const { path, importer, options } = job;
    const { files } = this.#editor.project;
    let stamp = "";
    let result: ImportResult | undefined;
    try {
      stamp = this.#stampOf(job, files.bytes(path) ?? new Uint8Array());
      result = this.#callImporter(job);
      files.now.write(`${savePathOf(path)}.stamp`, stamp);
      this.#failures.delete(path);
    } catch (error) {
      this.#failures.set(path, { stamp, reason: messageOf(error) });
      this.#report(path, messageOf(error));
    }
    const text = stamp && importFileText(files, path, importer, options, result);
    if (text && text !== files.text(`${path}.import`)) files.now.write(`${path}.import`, text);
    if (result) files.touch(path);
    return !!result;
  }

  /** Throws the reason if it fails, having put back the last good result. */
  #callImporter({ path, importer, options }: ImportJob): ImportResult {
    const { files } = this.#editor.project;
    const target = `${savePathOf(path)}.${importer.saveExtension}`;
    const [before, unflushed] = [files.bytes(target), files.now.unflushed(target)];
    const generated: string[] = [];
    const code = callVirtual(
      importer.plugin,
      "_import",
      path,
      savePathOf(path),
      copyValue(options),
      [],
      generated,
    );
    commitOpenFiles();
    const written = files.now.unflushed(target) === unflushed ? undefined : files.now.unflushed(target);
    try {
      if (code !== codes.OK) throw new Error(`${importer.label}'s _import ${describeOutcome(code)}.`);
      if (!written?.bytes)
        throw new Error(`${importer.label}'s _import returned OK, but did not save ${target}.`);
      readResourceText({ path: target, text: new TextDecoder().decode(written.bytes) });
      return { path: target, generated: generated.map(String) };
    } catch (error) {
      if (written && before) files.now.write(target, before);
      throw error;
    }
  }

  #report(path: string, reason: string): void {
    this.#editor.report(FileError.about(path, `Cannot import ${path}: ${reason}`));
  }
}

function describeOutcome(code: unknown): string {
  if (code instanceof Promise) return "is async, and must return its error code at once";
  if (typeof code !== "number") return "threw, or returned no error code";
  return `returned ${Object.entries(codes).find(([, value]) => value === code)?.[0] ?? code}`;
}
