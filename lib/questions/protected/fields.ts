import { formatFigure, fromUnits } from "@/lib/model/units";
import { Carrier } from "../carrier";
import { describeFailure, nameFailure } from "../failures";
import type { OwnFields } from "../kind";
import { invalid } from "../verdict";
import { checkProtected } from "./check";
import { failuresOf, impactOf } from "./impacts";
import type { ProtectedInstance, ProtectedPoint } from "./instance";
import { worstPaths } from "./paths";

export const PROTECTED_FIELDS: OwnFields<ProtectedInstance, ProtectedPoint> = {
  schema: (z) => ({
    normalDelay: z.number().optional(),
    worstFailure: z
      .object({ kind: z.enum(["none", "link", "site", "risk"]), id: z.string().nullish() })
      .optional(),
  }),
  checkClaim(problem, links, { normalDelay, worstFailure }) {
    const verdict = checkProtected(problem, { links });
    if (!verdict.valid) return verdict;
    const actual = verdict.describe();
    if (normalDelay !== undefined && normalDelay !== actual.normalDelay)
      return invalid(`its links give a delay of ${actual.normalDelay} with no failure`);
    if (!worstFailure || actual.normalDelay === actual.delay) return verdict;
    // Several failures may be equally bad, and a result may name any of them.
    const { network, instance, decimals } = problem;
    const named = failuresOf(instance).find((failure) => {
      const { kind, id } = nameFailure(network, failure);
      return kind === worstFailure.kind && id === worstFailure.id;
    });
    const impact = named && impactOf(instance, new Carrier(instance, instance.roots, links), named);
    if (impact && fromUnits(impact.delay, decimals.delay) === actual.delay) return verdict;
    return invalid(`its worst failure is that of ${describeFailure(actual.worstFailure!)}`);
  },
  columns: ({ normalDelay, worstFailure }) => ({
    normal_delay: normalDelay,
    worst_failure_kind: worstFailure?.kind,
    worst_failure_id: worstFailure?.id ?? "",
  }),
  siteColumns: (problem, answer) =>
    new Map(
      worstPaths(problem, answer).map(({ terminal, failure, sites, links, delay, margin }) => [
        terminal,
        {
          failure: failure.id === null ? "none" : `${failure.kind} ${failure.id}`,
          failure_path: sites.join(" > "),
          failure_path_links: links.join(" > "),
          failure_path_delay: formatFigure(delay),
          margin_after_failure: margin,
        },
      ]),
    ),
  restore: ({ summary: { worst_failure_kind: kind, worst_failure_id: id }, figure }) =>
    kind === undefined
      ? undefined
      : { normalDelay: figure("normal_delay"), worstFailure: { kind, id: id || null } },
  summary: ({ normalDelay, worstFailure }) => ({
    cells: {
      "no failure": normalDelay === undefined ? "none" : formatFigure(normalDelay),
      "worst failure": worstFailure?.id ? `${worstFailure.kind} ${worstFailure.id}` : "none",
    },
    sentences: [],
  }),
};
