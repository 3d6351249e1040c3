/** What build/declarations reads from the declarations, for the class reference. It is `types/reference.json`. */
export type ApiReference = readonly ApiPage[];

/** A class, a singleton, a type, or a module with its functions and constants. */
export interface ApiPage {
  /** A module's is what scripts import it by. */
  readonly name: string;
  readonly kind: "class" | "singleton" | "type" | "module";
  readonly module: string;
  readonly doc: string;
  /** The nearest ancestor that is exported. Those between give their members to this page. */
  readonly parent?: string;
  /** What a type alias stands for. */
  readonly definition?: string;
  /** Other names that it is exported by. */
  readonly aliases?: readonly string[];
  readonly members: readonly ApiMember[];
}

export type MemberKind = "constructor" | "property" | "method" | "virtual" | "signal" | "constant";

export interface ApiMember {
  readonly name: string;
  readonly kind: MemberKind;
  readonly doc: string;
  /** What follows the name in each overload, such as `(seconds?: float): void`, `: int` or ` = 2`. */
  readonly forms: readonly string[];
  readonly isStatic?: boolean;
  readonly isReadOnly?: boolean;
  /** A property's accessor methods, or a function's other names. */
  readonly aliases?: readonly string[];
}
