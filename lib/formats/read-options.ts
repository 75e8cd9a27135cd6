import * as z from "zod";
import { shapeOf } from "@/lib/options/parse";
import { READ_OPTIONS } from "@/lib/options/reading";

export { LINK_FIELDS, SITE_FIELDS } from "@/lib/options/reading";

/** What the user may say about a file where its content leaves doubt. */
export const readOptionsSchema = z.object(shapeOf(READ_OPTIONS));

export type ReadOptions = z.output<typeof readOptionsSchema>;
