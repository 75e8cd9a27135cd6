import * as z from "zod";

const id = z.string().min(1);
const figure = z.union([z.string(), z.number()]).transform(String);

/** Changes that make a new version of a network. Sites go by id or name, links by id. */
export const editsSchema = z.strictObject({
  excludeSites: z.array(id).default([]),
  prices: z.array(z.strictObject({ link: id, price: figure })).default([]),
  addLinks: z
    .array(
      z.strictObject({
        from: id,
        to: id,
        price: figure.optional(),
        monthly: figure.optional(),
        delay: figure.optional(),
        length: figure.optional(),
      }),
    )
    .default([]),
});

export type Edits = z.output<typeof editsSchema>;

export const NO_EDITS: Edits = { excludeSites: [], prices: [], addLinks: [] };

export function countEdits({ excludeSites, prices, addLinks }: Edits): number {
  return excludeSites.length + prices.length + addLinks.length;
}
