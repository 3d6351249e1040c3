import type { ParameterFacts } from "../../../core/signal-info";
import { annotationOf, type Bind } from "../signals/binds";

/** A tuple's label may be any of these, and a parameter's name may not. */
const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package
  private protected public return static super switch this throw true try typeof var void while with
  yield`.split(/\s+/),
);

/** The parameters that a method gets from a signal, less its unbinds, and those that it gets from the binds. */
export function parametersFor(
  args: readonly ParameterFacts[],
  unbinds: number,
  binds: readonly Bind[],
): { emitted: ParameterFacts[]; bound: ParameterFacts[] } {
  // After a parameter that takes any number of arguments, no place is known.
  if (args.some(({ isRest }) => isRest) && (unbinds || binds.length || !args.at(-1)!.isRest)) {
    const any = { member: "args", annotation: "unknown[]", uses: [], isOptional: false, isRest: true };
    return {
      emitted: [
        ...args.slice(
          0,
          args.findIndex(({ isRest }) => isRest),
        ),
        any,
      ],
      bound: [],
    };
  }
  const emitted = args.slice(0, Math.max(0, args.length - unbinds));
  const isOptional = emitted.some((it) => it.isOptional);
  const bound = binds.map((bind, at) => {
    const annotation = annotationOf(bind);
    const uses = ["boolean", "string", "unknown"].includes(annotation) ? [] : [annotation];
    return { member: `extraArg${at}`, annotation, uses, isOptional, isRest: false };
  });
  return { emitted, bound };
}

/** Parameters as parentheses hold them. */
export function parameterList(parameters: readonly ParameterFacts[], hasTypes = true): string {
  const taken = new Set(RESERVED);
  const texts = parameters.map(({ member, annotation, isOptional, isRest }) => {
    let name = member;
    while (taken.has(name)) name += "_";
    taken.add(name);
    return (isRest ? "..." : "") + name + (hasTypes ? `${isOptional ? "?" : ""}: ${annotation}` : "");
  });
  return texts.join(", ");
}

/** A method's first line, up to its brace. */
export function methodHeading(
  name: string,
  parameters: readonly ParameterFacts[],
  hasTypes: boolean,
): string {
  return `${name}(${parameterList(parameters, hasTypes)})${hasTypes ? ": void" : ""}`;
}
