import { tally } from "../work";
import type { Commodity, Flows } from "./commodities";
import type { SteinerNetwork } from "./network";
import { STEINER_PARAMETERS } from "./parameters";

const countLaidEntries = tally(50, "LP");
const countMovedEntries = tally(14, "LP");
const countLooks = tally(4, "LP");

/** The slot of all nodes outside a commodity's region. Its potential stays 0. */
const OUTSIDE = 0;
/** Less is an error of rounding. */
const NO_FLOW = 1e-9;

/**
 * The directed flow LP, which is as strong as that of the cuts: each terminal gets a unit of flow, and an arc is paid
 * for by the largest flow on it. It is solved by the primal-dual method of Chambolle and Pock, with reflection and
 * Halpern's pull towards the start. Flows move towards higher potentials, and a potential rises where flow is lacking.
 *
 * A slot is a node of one commodity's region, and an entry is an arc into a slot.
 */
export class FlowLp {
  /** The entries of arc a are those from `first[a]` up to `first[a + 1]`, in the order of the commodities. */
  readonly first: Int32Array;
  private readonly from: Int32Array;
  private readonly to: Int32Array;
  private readonly flow: Float64Array;
  private readonly firstFlow: Float64Array;
  /** The flow that each entry would have if its arc cost nothing. */
  private readonly wish: Float64Array;
  /** A wide moat has many potentials that must rise together. Its flows weigh more, so that those can move faster. */
  private readonly weight: Float64Array;
  /** Each entry's stride: that of its arc, over its weight. */
  private readonly ease: Float64Array;
  /** What a unit of flow pays on each entry, besides its share of the arc. */
  private readonly toll: Float64Array;
  private readonly potential: Float64Array;
  private readonly firstPotential: Float64Array;
  private readonly demand: Float64Array;
  private readonly inflow: Float64Array;
  /** The strides of each slot's waking entries together. Its potential moves the less, the more flow that would move. */
  private readonly inertia: Float64Array;
  /** The flow that a unit of potential moves on each arc, for a commodity of weight 1. */
  private readonly strides: Float64Array;
  private readonly use: Float64Array;
  /** An arc sleeps until its commodities together would pay its cost. Most never wake. */
  private readonly isAwake: Uint8Array;
  private readonly awake: Int32Array;
  private awakeCount = 0;
  private awakeEntries = 0;

  constructor(
    private readonly network: SteinerNetwork,
    private readonly flows: Flows,
  ) {
    const { start, tail, cost, nodeCount } = network;
    const { stride, dearest, evenness, moatNodes, hastyNodes } = STEINER_PARAMETERS.flows;
    const typical = network.typicalCost();
    const strides = (this.strides = cost.map(
      (each) => stride / (evenness * typical + (1 - evenness) * Math.min(each, dearest * typical)),
    ));
    this.use = flows.use.slice();
    this.isAwake = new Uint8Array(cost.length);
    this.awake = new Int32Array(cost.length);

    const regionsAt = new Int32Array(nodeCount);
    let slots = 1;
    for (const { nodes } of flows.commodities)
      for (let at = 0; at < nodes.length; at++, slots++) regionsAt[nodes[at]!]!++;
    const first = (this.first = new Int32Array(cost.length + 1));
    for (let arc = 0; arc < cost.length; arc++) first[arc + 1] = first[arc]! + regionsAt[network.head[arc]!]!;
    const size = first[cost.length]!;
    const from = (this.from = new Int32Array(size));
    const to = (this.to = new Int32Array(size));
    this.flow = new Float64Array(size);
    this.weight = new Float64Array(size);
    this.ease = new Float64Array(size);
    this.toll = new Float64Array(size);
    this.wish = new Float64Array(size);
    this.potential = new Float64Array(slots);
    this.demand = new Float64Array(slots);
    this.inflow = new Float64Array(slots);
    this.inertia = new Float64Array(slots);

    const free = first.slice();
    const slotOf = new Int32Array(nodeCount);
    let slot = 1;
    for (const { nodes, potentials, arcs, flows: amounts, haste } of flows.commodities) {
      this.demand[slot] = 1;
      const weight = 1 + potentials.filter((each) => each > 0).length / (haste ? hastyNodes : moatNodes);
      // Even a slot with no waking arc must not leap.
      this.inertia.fill((0.5 * stride) / typical / weight, slot, slot + nodes.length);
      for (let at = 0; at < nodes.length; at++)
        this.potential[(slotOf[nodes[at]!] = slot++)] = potentials[at]!;
      for (let at = 0; at < arcs.length; at++) this.flow[free[arcs[at]!]!] = amounts[at]!;
      for (const node of nodes)
        for (let arc = start[node]!; arc < start[node + 1]!; arc++) {
          this.weight[free[arc]!] = weight;
          if (haste) this.toll[free[arc]!] = haste.urgency * haste.loss[arc]!;
          this.ease[free[arc]!] = strides[arc]! / weight;
          from[free[arc]!] = slotOf[tail[arc]!]!;
          to[free[arc]!++] = slotOf[node]!;
        }
      for (const node of nodes) slotOf[node] = OUTSIDE;
    }
    this.firstFlow = this.flow.slice();
    this.firstPotential = this.potential.slice();
    countLaidEntries(size);
  }

  /** Takes some steps, and returns where they end. */
  *run(steps: number): Generator<void, Flows> {
    const { wakeEvery } = STEINER_PARAMETERS.flows;
    for (let step = 1; step <= steps; step++) {
      const isLast = step === steps;
      if (isLast || step % wakeEvery === 1) {
        this.wake();
        yield;
      }
      // The next point is a mix of the step's reflection, the present point and the first one.
      const reflected = isLast ? 0.5 : step / (step + 1);
      this.moveFlows(reflected, isLast ? this.flow : this.firstFlow);
      this.movePotentials(reflected, isLast ? this.potential : this.firstPotential);
    }
    return this.read();
  }

  /** What the last step has each entry pay for its arc. Up to rounding, an arc's prices add up to at most its cost. */
  prices(): Float64Array {
    const { first, wish, use, ease } = this;
    const prices = new Float64Array(wish.length);
    for (let arc = 0; arc < use.length; arc++)
      for (let entry = first[arc]!; entry < first[arc + 1]!; entry++)
        if (wish[entry]! > use[arc]!) prices[entry] = (wish[entry]! - use[arc]!) / ease[entry]!;
    return prices;
  }

  private wake(): void {
    const { first, from, to, wish, potential, inertia, ease, toll, use, isAwake, awake } = this;
    const { cost } = this.network;
    let count = 0;
    for (let arc = 0; arc < cost.length; arc++) {
      if (!isAwake[arc]) {
        const end = first[arc + 1]!;
        let twice = 0;
        for (let entry = first[arc]!; entry < end; entry++) {
          const rise = potential[to[entry]!]! - potential[from[entry]!]! - toll[entry]!;
          wish[entry] = ease[entry]! * rise;
          twice += rise + Math.abs(rise);
        }
        if (use[arc] === 0 && twice <= 2 * cost[arc]!) continue;
        isAwake[arc] = 1;
        this.awakeEntries += end - first[arc]!;
        for (let entry = first[arc]!; entry < end; entry++) {
          inertia[from[entry]!]! += ease[entry]!;
          inertia[to[entry]!]! += ease[entry]!;
        }
      }
      awake[count++] = arc;
    }
    this.awakeCount = count;
    countLooks(wish.length - this.awakeEntries + 2 * cost.length);
  }

  /**
   * On each arc the wishes are cut off at the level at which what is cut off pays its cost; that level is its use.
   * Absolute values stand in for comparisons, whose outcome a processor cannot guess here.
   */
  private moveFlows(reflected: number, anchor: Float64Array): void {
    const { first, from, to, flow, wish, potential, inflow, use, awake, awakeCount, ease, weight, toll } =
      this;
    for (let at = 0; at < awakeCount; at++) {
      const arc = awake[at]!;
      const begin = first[arc]!;
      const end = first[arc + 1]!;
      const due = this.strides[arc]! * this.network.cost[arc]!;
      let level = use[arc]!;
      let twice = 0;
      let count = 0;
      for (let entry = begin; entry < end; entry++) {
        const rise = potential[to[entry]!]! - potential[from[entry]!]! - toll[entry]!;
        const over = (wish[entry] = flow[entry]! + ease[entry]! * rise) - level;
        twice += weight[entry]! * (over + Math.abs(over));
        count += weight[entry]! * +(over > 0);
      }
      // Newton's method. After its first step the level only rises, and the count only falls: on a free arc, to 0.
      for (let isFirst = true; ; isFirst = false) {
        const before = count;
        const next = count > 0 ? Math.max(0, level + (0.5 * twice - due) / count) : 0;
        if (next === level) break;
        level = next;
        twice = count = 0;
        for (let entry = begin; entry < end; entry++) {
          const over = wish[entry]! - level;
          twice += weight[entry]! * (over + Math.abs(over));
          count += weight[entry]! * +(over > 0);
        }
        if (count === before || count === 0 || (count > before && !isFirst)) break;
      }
      use[arc] = level;
      for (let entry = begin; entry < end; entry++) {
        const reflection = Math.abs(wish[entry]!) + level - Math.abs(wish[entry]! - level) - flow[entry]!;
        inflow[to[entry]!]! += reflection;
        inflow[from[entry]!]! -= reflection;
        flow[entry] = reflected * reflection + (1 - reflected) * anchor[entry]!;
      }
    }
    countMovedEntries(this.awakeEntries + 2 * awakeCount);
  }

  private movePotentials(reflected: number, anchor: Float64Array): void {
    const { potential, demand, inflow, inertia } = this;
    for (let slot = 1; slot < potential.length; slot++) {
      const moved = potential[slot]! + (0.5 * (demand[slot]! - inflow[slot]!)) / inertia[slot]!;
      const reflection = moved + Math.abs(moved) - potential[slot]!;
      potential[slot] = reflected * reflection + (1 - reflected) * anchor[slot]!;
      inflow[slot] = 0;
    }
    countLooks(potential.length);
  }

  private read(): Flows {
    const { start } = this.network;
    const free = this.first.slice();
    let slot = 1;
    const commodities = this.flows.commodities.map(({ nodes, haste }) => {
      const commodity: Commodity = { nodes, potentials: [], arcs: [], flows: [], haste };
      for (const node of nodes) {
        commodity.potentials.push(this.potential[slot++]!);
        for (let arc = start[node]!; arc < start[node + 1]!; arc++) {
          const flow = this.flow[free[arc]!++]!;
          if (flow < NO_FLOW) continue;
          commodity.arcs.push(arc);
          commodity.flows.push(flow);
        }
      }
      return commodity;
    });
    return { root: this.flows.root, commodities, use: this.use };
  }
}
