import type { AnyTRPCProcedure } from "@trpc/server";
import * as z from "zod";
import type { Option } from "@/lib/model/options/option";
import { READING_GROUP, SWEEP_OPTIONS } from "@/lib/options/table";
import manifest from "@/package.json";
import { appRouter } from "@/server/routers/app";
import { REST_PREFIX, REST_ROUTES, type Route } from "./routes";
import { errorSchema } from "./schemas";

const OPTIONS: Record<string, Option> = { ...READING_GROUP.options, ...SWEEP_OPTIONS };

/** The OpenAPI description. Each body's schema is the one that its procedure checks. */
export function describeApi(): object {
  const paths: Record<string, object> = {};
  for (const route of REST_ROUTES)
    paths[route.path] = { ...paths[route.path], [route.method.toLowerCase()]: operationOf(route) };
  return {
    openapi: "3.1.0",
    info: { title: manifest.name, version: manifest.version, description: manifest.description },
    servers: [{ url: REST_PREFIX }],
    security: [{ token: [] }, {}],
    paths,
    components: {
      securitySchemes: {
        token: { type: "http", scheme: "bearer", description: "TREEFRONT_TOKEN, where it is set." },
      },
      responses: { Error: { description: "What went wrong.", content: asJson(errorSchema) } },
    },
  };
}

function operationOf({ path, procedure, summary, answer, takesBoth }: Route): object {
  const procedures = appRouter._def.procedures as unknown as Record<string, AnyTRPCProcedure>;
  const input = procedures[procedure]!._def.inputs[0] as z.ZodType;
  const hasId = path.includes("{id}");
  const body = hasId ? takesBoth && (input as z.ZodObject).omit({ id: true }) : input;
  return {
    operationId: procedure.replace(/\.(\w)/, (_, first: string) => first.toUpperCase()),
    summary,
    ...(hasId && { parameters: [{ name: "id", in: "path", required: true, schema: { type: "string" } }] }),
    ...(body && { requestBody: { required: true, content: asJson(body, OPTIONS) } }),
    responses: {
      200: { description: "Done.", content: asJson(answer) },
      default: { $ref: "#/components/responses/Error" },
    },
  };
}

function asJson(type: z.ZodType, options: Record<string, Option> = {}): object {
  const schema = z.toJSONSchema(type, { io: "input", unrepresentable: "any" });
  delete schema.$schema;
  for (const [name, field] of Object.entries(schema.properties ?? {}))
    if (typeof field === "object") field.description ??= options[name]?.help;
  return { "application/json": { schema } };
}
