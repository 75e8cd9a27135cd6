import type { Problem } from "@/lib/questions/kind";
import type { ProtectedInstance, ProtectionClass } from "@/lib/questions/protected/instance";
import { worstPaths } from "@/lib/questions/protected/paths";
import type { Subject } from "../../insight";
import type { Assurance } from "../reading";

const CLASS_NAMES: Record<ProtectionClass, string> = {
  none: "None",
  links: "Links",
  sites: "Links and sites",
};

/** By site id. It is empty where every terminal must survive the same. */
export function classesOf(problem: Problem): Map<string, ProtectionClass> {
  const { classes = [] } = problem.instance as ProtectedInstance;
  return new Map(classes.map((own, site) => [problem.network.sites[site]!.id, own]));
}

export function assurances({ setting: { problem }, tree }: Subject): Map<string, Assurance> {
  const classes = classesOf(problem);
  return new Map(
    worstPaths(problem as Problem<ProtectedInstance>, tree).map(({ terminal, delay, margin }) => {
      const own = classes.get(terminal);
      return [terminal, { survives: own && CLASS_NAMES[own], ...(own !== "none" && { delay, margin }) }];
    }),
  );
}

export function hasAssurances({ instance }: Problem): boolean {
  const { classes, duesAfterFailure } = instance as ProtectedInstance;
  return Boolean(classes ?? duesAfterFailure?.length);
}
