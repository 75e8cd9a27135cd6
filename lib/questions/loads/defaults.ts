import type { Problem } from "../kind";
import type { FileOpener } from "../own-file";
import { TREE_DEFAULTS } from "../trees/defaults";
import type { RuledInstance } from "../trees/rules";
import { scaleWithLoads } from "./average";
import { readCatalogue } from "./catalogue";
import { LOAD_FIELDS } from "./fields";
import type { LoadRequest } from "./options";
import { withLoads } from "./pose";

/** What the questions that know of loads have in common. */
export const LOAD_DEFAULTS = {
  ...TREE_DEFAULTS,
  scale: scaleWithLoads,
  readFiles<Own extends RuledInstance & { roots?: number[] }>(
    problem: Problem<Own>,
    request: LoadRequest,
    open: FileOpener,
  ): Problem<Own> {
    if (!request.cables) return problem;
    const { root, roots = [root] } = problem.instance;
    return withLoads(problem, request, roots, readCatalogue(open(request.cables)));
  },
  ownFields: LOAD_FIELDS,
};
