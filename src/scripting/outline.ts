/** Where things are in a script's text, so that the page can edit it without a parser. Places are offsets. */
export interface Outline {
  /** The class that it exports by default. */
  readonly mainClass?: ClassOutline;
  /** One level of the file's indentation, if it has any. */
  readonly indent?: string;
  readonly imports: readonly ImportOutline[];
  /** All that its top level declares or imports. */
  readonly bindings: readonly Binding[];
}

/** A class's body. */
export interface ClassOutline {
  /** The place of its closing brace. */
  readonly end: number;
  /** Where its first member starts. */
  readonly firstMember?: number;
  /** Those of its instances: no static or `#private` ones. */
  readonly members: readonly MemberOutline[];
}

/** A method, field or accessor. */
export interface MemberOutline {
  readonly name: string;
  /** The place of its name. */
  readonly offset: number;
  /** What its parentheses hold, if it is a method or a field whose value is a function. */
  readonly parameters?: string;
}

/** An `import` statement. */
export interface ImportOutline {
  readonly from: string;
  readonly start: number;
  readonly end: number;
  readonly isTypeOnly: boolean;
  /** The last entry in its braces. */
  readonly lastName?: { readonly start: number; readonly end: number };
}

/** A name that a file has in scope. */
export interface Binding {
  readonly name: string;
  /** The module that it is imported from. Absent if the file declares it. */
  readonly from?: string;
  /** What its own module exports it as: a name, `default`, or `*` for a whole module. Absent if it is not exported. */
  readonly exportedAs?: string;
}
