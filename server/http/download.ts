import type { ServerResponse } from "node:http";
import { writeReport, type Choice } from "@/lib/formats/paper/report";
import {
  exportFront,
  exportTree,
  FRONT_FORMATS,
  PAGE_FORMAT,
  TREE_FORMATS,
  type ExportedFile,
} from "@/lib/formats/write";
import { sameFigures } from "@/lib/front/choice";
import type { Point } from "@/lib/front/result";
import { InputError } from "@/lib/model/errors";
import { parseSweepRequest } from "@/lib/options/request";
import { parseBudgets } from "@/lib/whatif/phases/budgets";
import { withPhases } from "@/lib/whatif/phases/phasing";
import type { Database } from "@/server/db/database";
import { NotFoundError } from "@/server/errors";
import { findDesign } from "@/server/sweeps/decision";
import { phasesOf, riskAt, type Chosen } from "@/server/sweeps/outlook";
import {
  decisionOf,
  findSweep,
  getSweep,
  readResult,
  restoreProblem,
  revisionOf,
} from "@/server/sweeps/read";
import { posedRequest } from "@/server/sweeps/stored-request";
import { sendText } from "./respond";

/** Sends a sweep's front, or one tree, as a file. The tree goes by its key, or is the best within a bound on the swept figure. */
export async function download(
  db: Database,
  id: string,
  subject: string,
  query: URLSearchParams,
  response: ServerResponse,
): Promise<void> {
  try {
    const sweep = await findSweep(db, id);
    const problem = await restoreProblem(db, sweep);
    const result = await readResult(db, sweep, problem);
    if (query.has("revision") && query.get("revision") !== (await revisionOf(db, sweep)))
      return sendText(response, 409, "The sweep has changed since it was read.");
    // A network is often named after its file.
    const title = sweep.network.name.replace(/\.[a-z]{2,7}$/i, "");
    const report = async (choice?: Choice): Promise<ExportedFile> => ({
      bytes: Buffer.from(writeReport(problem, { ...(await getSweep(db, id)), ...result }, choice)),
      mediaType: "text/html; charset=utf-8",
      extension: PAGE_FORMAT,
    });
    if (subject === "front") {
      const format = chooseFormat(query, [...FRONT_FORMATS, PAGE_FORMAT]);
      sendFile(
        response,
        `${title}-front`,
        format === PAGE_FORMAT ? await report() : exportFront(problem, result, format),
      );
    } else {
      const format = chooseFormat(query, [...TREE_FORMATS, PAGE_FORMAT]);
      const decision = decisionOf(sweep);
      const swept = result.axes?.swept ?? "delay";
      const key = query.get("design");
      const point =
        key === null ? choosePoint(query, result.points, swept) : findDesign(result, decision, key);
      const budgets = query.get("budgets")?.split(",");
      const chosen = {
        network: problem.network,
        request: posedRequest(sweep.request),
        point,
        band: result.band,
      };
      const phases = budgets && phasesOf(chosen, parseBudgets(budgets));
      const tree = phases ? withPhases(point, phases) : point;
      const { name, note } = decision && sameFigures(decision, point) ? decision : {};
      sendFile(
        response,
        `${title}-tree-${point[swept]}`,
        format === PAGE_FORMAT
          ? await report({ point, name, note, phases, risk: await riskFor(chosen, query.get("priceSwing")) })
          : exportTree(problem, tree, format),
      );
    }
  } catch (error) {
    if (error instanceof InputError) sendText(response, 400, error.message);
    else if (error instanceof NotFoundError) sendText(response, 404, error.message);
    else throw error;
  }
}

async function riskFor(chosen: Chosen, swing: string | null): Promise<Choice["risk"]> {
  if (swing === null) return undefined;
  const { priceSwing } = parseSweepRequest({ priceSwing: swing, at: chosen.point.delay });
  return riskAt(chosen, priceSwing!);
}

function chooseFormat<const Format extends string>(
  query: URLSearchParams,
  formats: readonly Format[],
): Format {
  const wanted = query.get("format") ?? "csv";
  const format = formats.find((name) => name === wanted);
  if (!format) throw new InputError(`format must be one of ${formats.join(", ")}, not "${wanted}".`);
  return format;
}

function choosePoint(query: URLSearchParams, points: Point[], swept: "delay" | "cost"): Point {
  const text = query.get(swept) ?? "";
  if (!/^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text)) {
    throw new InputError(`${swept} must be a number of at least 0, not "${text}".`);
  }
  const point = points.findLast((point) => point[swept] <= Number(text));
  if (!point) throw new NotFoundError(`This sweep has no tree with a ${swept} of at most ${text}.`);
  return point;
}

function sendFile(
  response: ServerResponse,
  title: string,
  { bytes, mediaType, extension }: ExportedFile,
): void {
  // The title is the user's text: only letters, digits, dots and dashes reach the header.
  const name = `${title.replace(/[^\p{L}\p{N}._-]+/gu, "-").replace(/^[.-]+/, "")}.${extension}`;
  const ascii = name.replace(/[^\w.-]/g, "_");
  response.writeHead(200, {
    "Content-Type": mediaType,
    "Content-Length": bytes.length,
    "Content-Disposition": `attachment; filename="${ascii}"; filename*=UTF-8''${encodeURIComponent(name)}`,
  });
  response.end(bytes);
}
