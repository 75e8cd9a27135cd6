import type { z as zod } from "zod";
import { parseDecimal } from "../decimal";
import type { ValueType, Zod } from "./option";
import { sentFileSchema, type SentFile } from "./sent-file";

/** A number, or its decimal text, which reaches the solver exactly. */
export type Figure = number | string;

/** Ids are text, but one such as 17 may be given as a number. */
export type Id = string | number;

type Plain<Value> = ValueType<Value, Value>;

export const SWITCH: Plain<boolean> = {
  schema: (z) => z.boolean("must be true or false"),
  syntax: "switch",
  placeholder: "",
};

export const FILE: Plain<SentFile> = { schema: sentFileSchema, syntax: "file", placeholder: "FILE" };

export function text(placeholder: string, message = "must be a name"): Plain<string> {
  return { schema: (z) => z.string(message).trim().min(1, message), syntax: "word", placeholder };
}

export function choice<Value extends string>(
  choices: Record<Value, string>,
): Plain<Value> & { choices: Record<Value, string> } {
  const values = Object.keys(choices) as Value[];
  const listed = values.length > 1 ? `${values.slice(0, -1).join(", ")} or ${values.at(-1)}` : values[0];
  const schema = (z: Zod): zod.ZodType<Value, Value> =>
    z.enum(values, `must be ${listed}`) as zod.ZodType as zod.ZodType<Value, Value>;
  return { schema, syntax: "word", placeholder: values.join("|"), choices };
}

export function figure(placeholder = "X"): Plain<Figure> {
  return decimal(placeholder, "must be a number of at least 0", 0n);
}

export function factor(placeholder = "X"): Plain<Figure> {
  return decimal(placeholder, "must be a number above 0", 1n);
}

function decimal(placeholder: string, message: string, leastDigits: bigint): Plain<Figure> {
  const schema = (z: Zod): zod.ZodType<Figure, Figure> =>
    z
      .union([z.number(), z.string()], message)
      .refine((value) => (parseDecimal(String(value))?.digits ?? -1n) >= leastDigits, message);
  return { schema, syntax: "word", placeholder, isNumber: true };
}

/** A number that need not be kept exactly. */
export function numeric(
  placeholder: string,
  message: string,
  accepts: (value: number) => boolean,
): ValueType<number, Figure> {
  const schema = (z: Zod): zod.ZodType<number, Figure> =>
    z
      .union([z.number(), z.string()], message)
      .transform((value) => (parseDecimal(String(value)) ? Number(value) : NaN))
      .refine(accepts, message);
  return { schema, syntax: "word", placeholder, isNumber: true };
}

export function wholeNumber(least: number, most = Infinity): ValueType<number, Figure> {
  const range = most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`;
  const accepts = (value: number): boolean => Number.isInteger(value) && value >= least && value <= most;
  return numeric("N", `must be a whole number ${range}`, accepts);
}

export function list<Output, Input>(
  placeholder: string,
  schema: (z: Zod) => zod.ZodType<Output, Input>,
): ValueType<Output, Input> {
  return { schema, syntax: "list", placeholder };
}

const idSchema = (z: Zod, message: string): zod.ZodType<Id, Id> =>
  z.union([z.string().trim().min(1, message), z.number()], message);

export const NOT_A_SITE = "must be a site's id or name";
export const siteSchema = (z: Zod): zod.ZodType<Id, Id> => idSchema(z, NOT_A_SITE);
export const sitesSchema = (z: Zod): zod.ZodArray<zod.ZodType<Id, Id>> =>
  z.array(siteSchema(z), "must be a list of sites");

export const SITES_OR_ALL: Plain<"all" | Id[]> = list("A,B,...|all", (z) =>
  z.union([z.literal("all"), sitesSchema(z).min(1, "must name a site")], "must be all, or a list of sites"),
);

const NOT_LINKS = "must be a list of link ids";
export const LINKS: Plain<Id[]> = list("ID,...", (z) => z.array(idSchema(z, NOT_LINKS), NOT_LINKS));

/** For each of some fields, the header of the column that holds it. */
export function columns<Field extends string>(
  fields: readonly Field[],
): Plain<Partial<Record<Field, string>>> {
  type Mapping = Partial<Record<Field, string>>;
  const message = `must give headers for some of ${fields.join(", ")}`;
  return {
    schema: (z) =>
      z.partialRecord(
        z.enum(fields),
        text("", "must be a header").schema(z),
        message,
      ) as zod.ZodType as zod.ZodType<Mapping, Mapping>,
    syntax: "pairs",
    placeholder: "FIELD=HEADER,...",
    fields,
  };
}
