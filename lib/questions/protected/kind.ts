import { costScale } from "@/lib/front/scale";
import type { QuestionKind } from "../kind";
import { servedFromAnyRoot } from "../trees/defaults";
import { checkProtected, protectedFeasibility, rateProtected } from "./check";
import { PROTECTED_FIELDS } from "./fields";
import type { ProtectedInstance, ProtectedPoint } from "./instance";
import { PROTECTION_OPTIONS } from "./options";
import { workingPaths } from "./paths";
import { poseProtected } from "./pose";

const FOR_TREES = "that method finds only trees";

/** The cheapest set of links, against the worst delay after any one failure. */
export const PROTECTED: QuestionKind<ProtectedInstance, typeof PROTECTION_OPTIONS, ProtectedPoint> = {
  name: "protected",
  wording: {
    title: "protection",
    invitation: "Reach chosen sites, and survive a failure",
    askedBy: "--protect",
    design: "design",
    delay: "Delay after the worst failure",
  },
  options: PROTECTION_OPTIONS,
  askedWith: {},
  isAsked: ({ protect, protectBy, risk }) => (protect ?? protectBy ?? risk) !== undefined,
  overrides: ["roots", "nearest"],
  takesSeveralRoots: true,
  declines: { "method layered": FOR_TREES, "method path-cut": FOR_TREES, "method subsets": FOR_TREES },
  pose: poseProtected,
  scale: ({ decimals }) => costScale(decimals),
  check: checkProtected,
  rate: rateProtected,
  feasibility: protectedFeasibility,
  roles: servedFromAnyRoot,
  paths: workingPaths,
  ownFields: PROTECTED_FIELDS,
};
