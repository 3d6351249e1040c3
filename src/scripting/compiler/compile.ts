import ts from "typescript";
import { problemAt, type SourceText } from "../../format/problem";
import type { Compiled, ExportedClass } from "../compiled";
import type { Outline } from "../outline";
import { describeClasses } from "./describe-classes";
import { describeExport } from "./describe-export";
import { describeOutline } from "./describe-outline";
import { guardLoops } from "./guard-loops";
import { placeThrows } from "./place-throws";
import { routeAcquiring } from "./route-acquiring";

/** Compiles one script. It is pure, and checks syntax but not types. */
export function compile(source: SourceText): Compiled {
  let exported: ExportedClass | undefined;
  const readExport = () => (file: ts.SourceFile) => ((exported = describeExport(file)), file);
  let outline: Outline | undefined;
  const readOutline = () => (file: ts.SourceFile) => ((outline = describeOutline(file)), file);
  const { outputText, sourceMapText, diagnostics } = ts.transpileModule(source.text, {
    fileName: source.path.replace("res://", "/").replace(/\.js$/, ".tsx"),
    reportDiagnostics: true,
    transformers: {
      before: [readExport, readOutline, describeClasses, routeAcquiring, placeThrows, guardLoops],
    },
    compilerOptions: {
      // At ES2021 a field is an assignment, which reaches the accessors of exports, and a #private
      // member lives in a WeakMap, so that a class can be attached to the same node again.
      target: ts.ScriptTarget.ES2021,
      module: ts.ModuleKind.CommonJS,
      jsx: ts.JsxEmit.ReactJSX,
      esModuleInterop: true,
      sourceMap: true,
    },
  });
  return {
    code: outputText.replace(/\/\/# sourceMappingURL=.*$/, ""),
    map: sourceMapText!,
    exported,
    outline,
    errors: (diagnostics ?? [])
      .filter(({ file }) => file)
      .map(({ start = 0, messageText }) =>
        problemAt(source, start, ts.flattenDiagnosticMessageText(messageText, " ")),
      ),
  };
}
