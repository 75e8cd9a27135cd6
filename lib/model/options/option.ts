import type { z } from "zod";
import type { BUILDERS } from "./builders";

export type Zod = typeof BUILDERS;

/** What an option holds, and how that is typed on a command line. */
export interface ValueType<Output = unknown, Input = unknown> {
  /**
   * Its messages continue a sentence that starts with the option's name. It is handed zod, so that a page
   * can load the table without that.
   */
  schema: (z: Zod) => z.ZodType<Output, Input>;
  /** `list` is A,B; `pairs` is A=X,B=Y; a `repeated` option may be given several times; `file` is a path. */
  syntax: "switch" | "word" | "list" | "pairs" | "repeated" | "file";
  /** What stands for the value in help, such as `A,B,...`. */
  placeholder: string;
  /** Set where the value, or that of each pair, is a number. */
  isNumber?: true;
  /** The only values there are, each with its words in a form. */
  choices?: Readonly<Record<string, string>>;
  /** The only names that may stand before `=` in pairs. */
  fields?: readonly string[];
}

/** All there is to say of one option. Schemas, flags, types, form fields and the reference follow from it. */
export interface Option<Output = unknown, Input = unknown> {
  type: ValueType<Output, Input>;
  /** Its name in a form. */
  label: string;
  /** Whole sentences, with code between backticks. */
  help: string;
  /** What holds without it: a value, or a few words. */
  default?: string;
  /** An option without which it means nothing. */
  needs?: string;
  /** The options that it cannot go with, each with the reason. */
  excludes?: Readonly<Record<string, string>>;
}

/** Options by their names in camelCase. Tables compose by spreading. */
export type OptionTable = Readonly<Record<string, Option>>;

export type SchemaOf<Declared extends Option> = ReturnType<Declared["type"]["schema"]>;

/** A table's options as a caller gives them. */
export type InputOf<Table extends OptionTable> = {
  -readonly [Key in keyof Table]?: z.input<SchemaOf<Table[Key]>>;
};

/** A table's options once they are checked. */
export type OutputOf<Table extends OptionTable> = {
  -readonly [Key in keyof Table]?: z.output<SchemaOf<Table[Key]>>;
};

export function labelsOf<Table extends OptionTable>(table: Table): Record<keyof Table, string> {
  const labels = Object.entries(table).map(([key, { label }]) => [key, label]);
  return Object.fromEntries(labels) as Record<keyof Table, string>;
}

/** `minDelay` gives `--min-delay`. */
export function flagOf(key: string): string {
  return `--${key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}
