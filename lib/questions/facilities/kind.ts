import type { OptionTable } from "@/lib/model/options/option";
import { FILE } from "@/lib/model/options/value-types";
import type { QuestionKind } from "../kind";
import { servedFromRoot, TREE_DEFAULTS } from "../trees/defaults";
import { withDuesUnlessEarlier } from "../trees/dues";
import { LIMIT_OPTIONS, withLimits } from "../trees/limits";
import { checkFacilityTree } from "./check";
import { facilityFeasibility } from "./feasibility";
import { FACILITY_FIELDS } from "./fields";
import type { FacilityInstance, FacilityPoint } from "./instance";
import { withFacilities } from "./pose";
import { withoutStrandedCustomers } from "./reachable";

const OPTIONS = {
  ...LIMIT_OPTIONS,
  facilities: {
    type: FILE,
    label: "Opening and assignment costs",
    help:
      "Chooses where to open facilities, by the opening and assignment costs in this table or UflLib file. " +
      "`--skip-unreachable` then leaves out the customers that no reachable facility can serve.",
  },
} satisfies OptionTable;

/** Which facilities to open, whom each serves, and the tree that joins them to the root. */
export const FACILITIES: QuestionKind<FacilityInstance, typeof OPTIONS, FacilityPoint> = {
  ...TREE_DEFAULTS,
  name: "facilities",
  wording: {
    title: "facilities",
    invitation: "Choose where to open facilities",
    askedBy: "--facilities",
    terminal: "Open facility",
  },
  options: OPTIONS,
  askedWith: {},
  isAsked: ({ facilities }) => facilities !== undefined,
  declines: {
    terminals: "the sweep itself chooses which sites to join",
    priceSwing: "opening and assignment costs are no sum over links",
  },
  pose(given, request) {
    const problem = withDuesUnlessEarlier(withLimits(given, request), request.delay);
    const facilities = { sites: [], customers: [], opening: new Float64Array(), assignment: [] };
    return { ...problem, instance: { ...problem.instance, facilities } };
  },
  readFiles(problem, request, open) {
    const located = withFacilities(problem, open(request.facilities!));
    return request.skipUnreachable ? withoutStrandedCustomers(located) : located;
  },
  check: checkFacilityTree,
  feasibility: facilityFeasibility,
  roles: (problem, answer) => servedFromRoot(problem, answer?.open ?? []),
  ownFields: FACILITY_FIELDS,
};
