import { camelCase } from "../core/names";

/** What JavaScript says when GDScript's habits are carried over, and what to write instead. */
const ADVICE: [pattern: RegExp, advise: (...groups: string[]) => string][] = [
  [/(\w+)\.new is not a function/, (name) => `Write new ${name}().`],
  [/\b(_?[a-z]\w*?_\w+)\)? is not a function/, (name) => `Names are in camelCase: try ${camelCase(name)}.`],
  [/has no export named "([a-z]\w*_\w+)"/, (name) => `Names are in camelCase: try ${camelCase(name)}.`],
  [/cannot be invoked without 'new'/, () => "Write new before the class, as in new Vector3(1, 2, 3)."],
  [
    /read only property '([xyzwrgba])'/,
    (name) => `Vectors and colours never change. Assign a new one: it = it.with${name.toUpperCase()}(…).`,
  ],
];

/** An error's message, with a way forward if it is one of the usual mistakes. */
export function withAdvice(message: string): string {
  for (const [pattern, advise] of ADVICE) {
    const match = pattern.exec(message);
    if (match)
      return `${message.replace(" of object '[object Object]'", "").replace(/\.?$/, ".")} ${advise(...match.slice(1))}`;
  }
  return message;
}
