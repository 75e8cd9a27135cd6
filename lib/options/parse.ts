import * as z from "zod";
import { InputError } from "@/lib/model/errors";
import { BUILDERS } from "@/lib/model/options/builders";
import { flagOf, type OptionTable, type SchemaOf } from "@/lib/model/options/option";

type ShapeOf<Table extends OptionTable> = {
  -readonly [Key in keyof Table]: z.ZodOptional<SchemaOf<Table[Key]>>;
};

/** The fields of a zod object, in which each option may be left out. */
export function shapeOf<Table extends OptionTable>(table: Table): ShapeOf<Table> {
  const fields = Object.entries(table).map(([key, { type }]) => [key, z.optional(type.schema(BUILDERS))]);
  return Object.fromEntries(fields) as ShapeOf<Table>;
}

/** The settings of a strict zod object that names each option it does not know. */
export const NAMING_STRANGERS = {
  error: (issue: z.core.$ZodRawIssue): string | undefined =>
    issue.code === "unrecognized_keys"
      ? issue.keys.map((key) => `There is no option ${JSON.stringify(key)}.`).join(" ")
      : undefined,
};

/** Throws an `InputError` that names each faulty option as the command line spells it. */
export function parseOptions<Output>(schema: z.ZodType<Output>, options: unknown): Output {
  // Compiling a schema takes longer than using it once.
  const parsed = schema.safeParse(options, { jitless: true });
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.map(({ path: [key, part], message }) => {
    if (key === undefined) return message;
    const place = typeof part === "string" ? `: ${JSON.stringify(part)}` : "";
    return `${flagOf(String(key))}${place} ${message.replace(/\.$/, "")}.`;
  });
  throw new InputError(faults.join(" "));
}
