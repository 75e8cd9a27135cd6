import { InputError } from "@/lib/model/errors";
import type { Network } from "@/lib/model/network";
import { SiteIndex } from "@/lib/model/site-index";
import { countOf, describeSite, listOf } from "@/lib/model/wording";
import { takes, type QuestionKind } from "@/lib/questions/kind";
import { QUESTIONS } from "@/lib/questions/registry";
import { checkCombination, questionOf } from "../combinations";
import type { SweepRequest } from "../request";

/** Positions in the network's list of sites, and the defaults that were chosen. */
export interface ChosenSites {
  /** The number of roots has a say in this. */
  question: QuestionKind;
  /** The top of the tree. Where the question takes no root, it is a terminal like the rest. */
  root: number;
  /** That one, and any further roots. */
  roots: number[];
  terminals: number[];
  excluded: number[];
  notes: string[];
}

export function chooseSites(network: Network, request: SweepRequest): ChosenSites {
  const index = new SiteIndex(network.sites, network.name);
  const excluded = index.findAll(request.exclude ?? [], "--exclude");
  const barred = new Set(excluded);
  const nameSites = (sites: number[]): string =>
    listOf(sites.map((site) => describeSite(network.sites[site]!)));
  const wanted = chooseTerminals(network, index, request.terminals);
  const terminals = wanted.filter((site) => !barred.has(site));
  const notes = excluded.length > 0 ? [`Excluded sites: ${nameSites(excluded)}.`] : [];

  const roots = index.findAll([request.root ?? []].flat(), "--root");
  if (roots.length === 0 && network.root !== undefined && network.moreRoots?.length) {
    const marked = [network.root, ...network.moreRoots].map((id) => index.find(id, network.name));
    if (questionOf(request) === QUESTIONS[0] || questionOf(request).takesSeveralRoots) {
      roots.push(...marked);
      notes.push(`The roots are ${nameSites(marked)}, as the file says. Change it with --root.`);
    } else if (takes(questionOf(request), "root")) {
      throw new InputError(
        `${network.name} marks several roots, ${nameSites(marked)}. Choose one with --root.`,
      );
    } else if (!request.terminals && !questionOf(request).choosesRoot)
      terminals.push(...marked.filter((site) => !barred.has(site)));
  }
  checkCombination(request, roots.length);
  const question = questionOf(request, roots.length);
  const rootless = !takes(question, "root");
  if (roots.length === 0) {
    const isOpen = (id?: string): boolean => id !== undefined && !barred.has(index.find(id, network.name));
    const offered = [network.root, ...(network.terminals ?? [])];
    const proposed = rootless
      ? request.terminals || question.choosesRoot
        ? undefined
        : offered.find(isOpen)
      : (network.root ?? offered.find(isOpen));
    const root = proposed === undefined ? terminals[0] : index.find(proposed, network.name);
    if (root === undefined) throw new InputError("--exclude names every terminal; keep at least one.");
    const reason =
      network.root !== undefined
        ? "as the file says"
        : `${proposed === undefined ? "the" : "the file's"} first terminal`;
    if (!rootless)
      notes.push(`The root is ${describeSite(network.sites[root]!)}, ${reason}. Change it with --root.`);
    roots.push(root);
  }

  const barredRoots = roots.filter((site) => barred.has(site));
  if (barredRoots.length > 0)
    throw new InputError(`--exclude names the root ${nameSites(barredRoots)}. Choose another with --root.`);

  const served = [...new Set(terminals)].filter((terminal) => !roots.includes(terminal));
  if (!takes(question, "terminals")) {
    if (network.terminals?.some((id) => id !== network.root))
      notes.push("The file's terminals are ignored: which sites to serve is part of the question.");
    return { question, root: roots[0]!, roots, terminals: [], excluded, notes };
  }
  const dropped = [...new Set(wanted)].filter((site) => barred.has(site));
  if (dropped.length > 0) {
    const items = index.meansAll(request.terminals) ? [] : [request.terminals ?? []].flat();
    const byName = items.filter((item) => !index.isByValue(String(item)));
    const both = index.findAll(byName, "--terminals").filter((site) => barred.has(site));
    if (both.length > 0 && !request.skipUnreachable)
      throw new InputError(`--terminals and --exclude both name ${nameSites(both)}.`);
    notes.push(
      `Left out ${countOf(dropped.length, "excluded terminal")}: ${nameSites(dropped)}. Change it with --exclude.`,
    );
  }
  if (request.terminals === undefined) {
    const which = network.terminals?.length
      ? "The terminals are the file's"
      : "The file names no terminals, so all sites are served";
    const count = rootless
      ? countOf(served.length + 1, "site")
      : `${countOf(served.length, "site")} besides the ${roots.length > 1 ? "roots" : "root"}`;
    notes.push(`${which}: ${count}. Change it with --terminals.`);
  }
  return { question, root: roots[0]!, roots, terminals: served, excluded, notes };
}

function chooseTerminals(network: Network, index: SiteIndex, asked: SweepRequest["terminals"]): number[] {
  const named = asked ?? network.terminals ?? [];
  if (named === "all" || named.length === 0 || index.meansAll(asked)) return [...network.sites.keys()];
  return index.findAll(named, "--terminals");
}
