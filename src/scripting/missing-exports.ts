/**
 * Has a module throw when it is asked for a name that it lacks, where compiled imports would give undefined.
 * Only a miss reaches the proxy, so the names that it has cost nothing. `hint` may add a sentence.
 */
export function refuseOtherNames<Exports extends object>(
  exports: Exports,
  name: string,
  hint = (key: string): string => whatItHas(exports, key),
): Exports {
  const lacking = new Proxy(
    {},
    {
      get(plain, key) {
        // The language, and the code that compiles `import`, ask any module for these.
        if (typeof key === "symbol" || key in plain || ["then", "toJSON", "__esModule"].includes(key))
          return Reflect.get(plain, key) as unknown;
        const lack = key === "default" ? "no default export" : `no export named "${key}"`;
        throw new Error(`"${name}" has ${lack}.${hint(key)}`);
      },
    },
  );
  return Object.setPrototypeOf(exports, lacking) as Exports;
}

/** A library as compiled code expects it. Pozzo's own say which of them has a name. */
export function libraryAsModule(
  name: string,
  library: object,
  all: Readonly<Record<string, object>>,
): object {
  const members = { default: library, ...library, __esModule: true };
  if (!name.startsWith("pozzo")) return Object.freeze(members);
  const hint = (key: string): string => {
    const home = ["pozzo", "pozzo/editor"].find((other) => key in (all[other] ?? {}));
    return home ? ` Import it from "${home}".` : "";
  };
  return Object.freeze(refuseOtherNames(members, name, hint));
}

function whatItHas(exports: object, key: string): string {
  const names = Object.keys(exports).filter((name) => name !== "default");
  if (names.length)
    return ` It exports ${names.slice(0, 8).join(", ")}${names.length > 8 ? " and more" : ""}.`;
  return "default" in exports ? ` For its default export, write "import ${key} from", with no braces.` : "";
}
