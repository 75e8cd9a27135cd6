import type { Problem } from "./problem";

/** What the sites are to a question, by id. */
export interface Roles {
  /** None for a diameter. */
  roots: string[];
  terminals: string[];
  /** Delay is the worst from any source to any target. */
  sources: string[];
  targets: string[];
}

export function rolesOf({ network, instance }: Pick<Problem, "network" | "instance">): Roles {
  const { root, measure } = instance;
  const ids = (sites: number[]): string[] => sites.map((site) => network.sites[site]!.id);
  if (measure?.kind === "diameter") {
    const all = ids([root, ...instance.terminals]);
    return { roots: [], terminals: all, sources: all, targets: all };
  }
  const [roots, terminals] = [ids(measure?.roots ?? [root]), ids(instance.terminals)];
  return { roots, terminals, sources: roots, targets: measure?.pairs ? [...roots, ...terminals] : terminals };
}
