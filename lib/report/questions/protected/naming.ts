import type { NamedFailure } from "@/lib/questions/failures";
import type { ProtectedInstance } from "@/lib/questions/protected/instance";
import type { Setting } from "../../setting";

export function failureName(
  { network, siteName, linkName, positionOf }: Setting,
  { kind, id }: NamedFailure,
): string {
  if (id === null) return "No failure";
  return kind === "link"
    ? linkName(network.links[positionOf(id)]!)
    : kind === "site"
      ? `Site ${siteName(id)}`
      : `Risk group ${id}`;
}

/** The names of the risk groups that hold a link. */
export function groupsOf({ problem, positionOf }: Setting, link: string): string[] {
  const { risks } = problem.instance as ProtectedInstance;
  return risks.filter(({ links }) => links.includes(positionOf(link))).map(({ at }) => String(at));
}
