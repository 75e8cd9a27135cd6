import { branchAndCut, type BranchingRule } from "../branching/branch-and-cut";
import { branchOnArc, branchOnNode, soleTree } from "../branching/rules";
import type { Branch } from "../branching/strong-branching";
import { checkCuts, checkRows } from "../debug/certificates";
import { checkKept, knownIn } from "../debug/known-trees";
import type { Dual } from "../dual/dual";
import { fixByReducedCost } from "../dual/fixing";
import { NO_PIECE } from "../dual/slack";
import type { Domain } from "../graph/domain";
import { isPlain, type Task } from "../task";
import { cutsOfMoats, type Cut } from "./cut";
import { Master, type Relaxation } from "./master";
import type { TimedArc } from "./pricing";
import { separate } from "./separation";
import type { LpTools } from "./simplex";

/** The model of trees over timed arcs and deadline cuts, as parts for the branch-and-cut driver. */
export class TreeLp {
  /** The best dual, and the cuts that carried it, from before the first split. */
  rootDual: Dual | undefined;
  rootCuts: Cut[] = [];
  /** The domains that are too close to the cutoff for the LP to decide. Only a plain task has any. */
  readonly ties: Branch[] = [];
  private atRoot = true;

  /** @param follow Builds trees near the arcs' values in the LP. */
  constructor(
    private readonly tools: LpTools,
    private readonly task: Task,
    private readonly follow: (use: Float64Array) => void,
  ) {}

  /** Pauses after every LP. At its end only `ties` may hold a tree that costs at most the cutoff. */
  *steps(whole: Domain, start: Dual, inherited: Cut[]): Generator<void, void> {
    const { task } = this;
    const { seedCuts, resolution } = this.tools.parameters.lp;
    const master = new Master(this.tools, whole, task.cutoff() + 1);
    const addCuts = (source: string, domain: Domain, cuts: Cut[]): number =>
      master.addCuts(checkCuts(source, domain, cuts));
    try {
      master.addColumns(tightArcs(start, whole));
      addCuts("the ascent's cuts", whole, cutsOfMoats(start.moats, whole.graph.nodeCount, seedCuts));
      addCuts("the inherited cuts", whole, inherited);
      yield* branchAndCut<Domain, Relaxation>(
        { domain: whole.copy(), lower: start.bound },
        {
          cutoff: () => task.cutoff(),
          raise: (lower) => task.raise(this.ties.reduce((least, tie) => Math.min(least, tie.lower), lower)),
          enter(domain) {
            const isOpen = domain.propagate();
            if (isOpen) master.focus(domain);
            return isOpen;
          },
          solve: () => this.solve(master),
          pricers: [(_, { attractive }) => master.addColumns(attractive)],
          separators: [
            (_, { flows }) => master.recallCuts(flows),
            (domain, { flows }) =>
              addCuts("the separation of deadline cuts", domain, separate(domain, flows)),
            (domain, { use }) =>
              master.addSideRows(
                checkRows("the question's rows", domain, task.separate?.(domain, use) ?? []),
              ),
          ],
          heuristics: [(_, { use }) => this.follow(use)],
          fix(_, { dual }) {
            const fixed = fixByReducedCost(dual, task.cutoff());
            if (fixed) master.focus(fixed);
            return fixed;
          },
          branchingRules: [
            (domain, { bound }) => {
              const margin = resolution * task.cutoff();
              if (!isPlain(task) || margin < 1 || task.cutoff() - bound > margin) return undefined;
              this.ties.push({ domain, lower: bound });
              return [];
            },
            this.rule("the question's branching", (domain, use) => task.branch?.(domain, use)),
            this.rule("branching on a node", branchOnNode),
            this.rule("branching on an arc", branchOnArc),
            (domain) => {
              task.offer(domain.graph.links(soleTree(domain)));
              return [];
            },
          ],
        },
      );
    } finally {
      master.dispose();
    }
  }

  private solve(master: Master): Relaxation | undefined {
    const solution = master.solve();
    if (solution && this.atRoot && solution.bound > (this.rootDual?.bound ?? -Infinity)) {
      this.rootDual = solution.dual;
      this.rootCuts = master.bindingCuts();
    }
    return solution;
  }

  private rule(
    name: string,
    split: (domain: Domain, use: Float64Array) => Domain[] | undefined,
  ): BranchingRule<Domain, Relaxation> {
    return (domain, { use }) => {
      this.atRoot = false;
      const parts = split(domain, use);
      if (parts) checkKept(name, knownIn(domain), parts);
      return parts;
    };
  }
}

/** Each arc at the start of each stretch of time in which it has no slack. */
function tightArcs({ slack }: Dual, domain: Domain): TimedArc[] {
  const timed: TimedArc[] = [];
  for (let arc = 0; arc < domain.graph.arcCount; arc++) {
    let wasTight = false;
    for (let piece = arc; piece !== NO_PIECE; piece = slack.next[piece]!) {
      const time = Math.max(slack.start[piece]!, domain.first[arc]!);
      const tight = slack.value[piece]! <= 0 && time <= Math.min(slack.end[piece]!, domain.last[arc]!);
      if (tight && !wasTight) timed.push({ arc, time });
      wasTight = tight;
    }
  }
  return timed;
}
