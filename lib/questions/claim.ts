import * as z from "zod";
import { perGain } from "@/lib/front/gains";
import { InputError } from "@/lib/model/errors";
import { BUILDERS } from "@/lib/model/options/builders";
import { QUESTIONS } from "./registry";

const linksSchema = z.array(
  z.object({
    id: z.string(),
    from: z.string(),
    to: z.string(),
    load: z.number().optional().describe("The sum of the demands behind the link."),
    cables: z.array(z.object({ type: z.string(), count: z.number() })).optional(),
    spare: z.number().optional().describe("How much more its cables and its capacity hold."),
  }),
);

export const pointSchema = z.object({
  ...(Object.assign({}, ...QUESTIONS.map(({ ownFields }) => ownFields?.schema(BUILDERS))) as object),
  delay: z.number(),
  cost: z.number(),
  proven: z.boolean(),
  lowerBound: z.number().optional(),
  ...perGain(() => z.number().optional()),
  upperBound: z.number().optional(),
  costs: z
    .object({ links: z.number() })
    .catchall(z.number())
    .optional()
    .describe(
      "The parts of `cost`. With `monthly`, `links` is the present value of `oneOff` and of `monthly` each month.",
    ),
  links: linksSchema,
  regret: z
    .object({
      amount: z
        .number()
        .describe("What the design costs above its rival, at the prices that are worst for it."),
      upperBound: z.number().describe("It never costs more than this above the best design."),
      links: linksSchema.describe("The rival."),
    })
    .optional(),
});
export const stepSchema = z.object({
  min: z.number(),
  max: z.number().nullable(),
  lowerBound: z.number().optional(),
  upperBound: z.number().optional(),
});
const claimSchema = z.object({
  status: z.string().optional(),
  points: z.array(pointSchema),
  band: z.array(stepSchema).optional(),
  provenRanges: z.array(stepSchema.pick({ min: true, max: true })).optional(),
  gap: z.number().optional(),
});

/** What a saved result says, and nobody has checked yet. */
export type Claim = z.output<typeof claimSchema>;

/** Reads a result, or a single tree, as exported to JSON. */
export function parseClaim(text: string, fileName: string): Claim {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw new InputError(`${fileName} is not JSON: ${(error as Error).message}`);
  }
  const isTree = typeof json === "object" && json !== null && "links" in json && !("points" in json);
  const parsed = claimSchema.safeParse(isTree ? { points: [json] } : json);
  if (parsed.success) return parsed.data;
  const { path, message } = parsed.error.issues[0]!;
  throw new InputError(
    `${fileName} is not a result of treefront. At ${path.join(".") || "the top"}: ${message}.`,
  );
}
