import { parseDecimal } from "@/lib/model/decimal";
import { TRAFFIC } from "@/lib/model/figures/demands";
import type { SweepRequest } from "@/lib/options/request";
import { formatFigure } from "./format";

/** What a request says of demands, cables and limits, in a few words each. */
export function describeLoads(request: SweepRequest): string[] {
  const { demand, loadCost, cables, severalCables, modules, capacity, fanOut, measure, worstLimit } = request;
  const either = (value: string | number | undefined, figure: string, column: string): string | false =>
    value !== undefined &&
    (parseDecimal(String(value)) ? figure.replace("#", formatFigure(Number(value))) : `${column} “${value}”`);
  return [
    demand !== undefined && `demand from ${demand === TRAFFIC ? "the file’s traffic" : `“${demand}”`}`,
    cables !== undefined && `${severalCables ? "any number of cables" : "cables"} from ${cables.fileName}`,
    modules === true && "the file’s modules",
    either(loadCost, "load at # per unit and km", "load priced by"),
    either(capacity, "load ≤ #", "load limited by"),
    either(fanOut, "fan-out ≤ #", "fan-out limited by"),
    measure === "average" && "average delay",
    either(worstLimit, "worst delay ≤ #", ""),
  ].filter((term) => term !== false);
}
