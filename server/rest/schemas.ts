// What the routes answer with, for the OpenAPI description.
import * as z from "zod";
import { GAINS } from "@/lib/front/gains";
import { pointSchema, stepSchema } from "@/lib/questions/claim";
import { SweepStatus } from "@/server/db/generated/enums";

const notes = z.array(z.string());
const designSchema = pointSchema.omit({ proven: true, lowerBound: true, upperBound: true });

export const ratingSchema = designSchema.extend({
  delay: z.number().nullable().describe("Null if a terminal can be cut off."),
  notes,
});

export const phasingSchema = z.object({
  phases: z.array(
    z.object({
      links: z.array(z.string()),
      spent: z.number().describe("In this phase alone."),
      served: z
        .number()
        .describe("What all terminals that are joined by its end earn, or else their demand."),
      budget: z.number(),
      unspent: z.number().describe("What it hands on to the next."),
      terminals: z.array(z.string()).describe("Those that it joins."),
    }),
  ),
  left: z.array(z.string()).describe("The links that no phase pays for."),
  proven: z.boolean(),
  total: z.number().describe("The sum of `served` over the phases."),
  upperBound: z.number().describe("No order has a greater total."),
  serves: z.enum([...GAINS, "demand"]),
  whole: z.number().describe("What the whole tree serves."),
  notes,
});

export const sweepSchema = z.object({
  id: z.string(),
  name: z.string().nullable(),
  parentId: z.string().nullable(),
  networkId: z.string(),
  networkName: z.string(),
  request: z.record(z.string(), z.unknown()),
  edition: z.number(),
  createdAt: z.iso.datetime(),
  status: z.enum(SweepStatus),
  axes: z
    .object({ swept: z.string(), goal: z.string() })
    .optional()
    .describe("Only where they are not delay and cost."),
  points: z.array(pointSchema).describe("They rise in delay, and none dominates another."),
  provenRanges: z.array(stepSchema.pick({ min: true, max: true })),
  band: z.array(stepSchema),
  gap: z.number().describe("The share of its cost by which any design can at most be beaten."),
  units: z.object({ cost: z.string(), delay: z.string() }).partial().optional(),
  delayName: z.string().optional().describe("What the delay is, if not the worst from a root."),
  noneFaster: z.boolean().optional().describe("It is proven that no design comes before the first point."),
  notes,
  stats: z.object({ seconds: z.number(), bounds: z.number(), work: z.number() }),
  decision: designSchema.extend({ name: z.string(), note: z.string() }).nullable(),
  revision: z.string().describe("It changes with the status, the points, the names and the decision."),
});

const positions = z.array(z.number()).describe("Positions in `names`; several in a tie.");

export const comparisonSchema = z.object({
  names: z.array(z.string()),
  axes: z.object({ swept: z.string(), goal: z.string() }),
  units: z.record(z.string(), z.string()),
  comparable: z.boolean().describe("If not, no winner is named, and the notes say why."),
  leads: z.array(
    z.object({ from: z.number(), to: z.number().nullable(), leaders: positions, proven: z.boolean() }),
  ),
  at: z.object({
    budget: z.number().nullable(),
    best: z.array(z.record(z.string(), z.number()).nullable()),
    leaders: positions,
    proven: z.boolean(),
  }),
  notes,
});

export const errorSchema = z.object({
  error: z.object({
    message: z.string(),
    code: z.number(),
    data: z.object({
      code: z.string(),
      httpStatus: z.number(),
      fields: z.array(z.object({ field: z.string(), message: z.string() })),
      options: z.array(z.string()).optional().describe("The options that the message names."),
    }),
  }),
});
