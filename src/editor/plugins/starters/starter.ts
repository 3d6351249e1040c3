/** What a starter's code is filled in with. */
export interface StarterNames {
  /** The plugin's name as a string literal, quotes and all. */
  readonly title: string;
  /** An identifier made from that name. */
  readonly className: string;
  /** The plugin's folder, from `res://`. */
  readonly folder: string;
}

/** A small working plugin to begin from. */
export interface Starter {
  readonly label: string;
  /** What the user gets, and where to find it. */
  readonly summary: string;
  /** The plugin's script. */
  script(names: StarterNames): string;
  /** Its test, which `pozzo test` runs. */
  test(names: StarterNames): string;
  /** Its other files, by name. */
  readonly files?: Readonly<Record<string, (names: StarterNames) => string>>;
}
