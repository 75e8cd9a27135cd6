import { tally } from "@/lib/engine/work";
import type { Sized } from "../instance";
import type { Options } from "./options";

const countMoves = tally(6, "heuristics");

/** Finds assignments that keep the capacities, among a branch's options: it completes a partial one, and improves it. */
export class Seating {
  private readonly assigned: number[];
  private readonly room: Float64Array;
  /** Per facility, the customers there that may move. */
  private readonly guests: number[][];
  /** Per customer, its facilities from the cheapest. */
  private readonly ranked: number[][];
  /** Per facility, what it costs to start using it. */
  private readonly entry: Float64Array;

  /** @param open The facilities that count as paid for. */
  constructor(
    private readonly facilities: Sized,
    { settled, room, begin, customer }: Options,
    open: number[],
  ) {
    const { sites, assignment, opening } = facilities;
    this.assigned = Array.from(settled);
    this.room = room.slice();
    this.guests = sites.map(() => []);
    this.ranked = assignment.map(() => []);
    for (let each = 0; each < sites.length; each++)
      for (let place = begin[each]!; place < begin[each + 1]!; place++)
        this.ranked[customer[place]!]!.push(each);
    this.ranked.forEach((own, one) => own.sort((a, b) => assignment[one]![a]! - assignment[one]![b]!));
    countMoves(12 * customer.length);
    this.entry = opening.slice();
    for (const each of open) this.entry[each] = 0;
  }

  /** Puts a customer at one of its facilities, if there is room and it has no cheaper one yet. */
  suggest(one: number, each: number): void {
    const costs = this.facilities.assignment[one]!;
    const now = this.assigned[one]!;
    if (this.facilities.sizes.demand[one]! <= this.room[each]! && (now < 0 || costs[each]! < costs[now]!))
      this.move(one, each);
  }

  /** Each customer's facility; nothing if one found no room. */
  complete(): number[] | undefined {
    const { assigned } = this;
    const { demand } = this.facilities.sizes;
    const waiting = [...assigned.keys()].filter((one) => assigned[one]! < 0);
    if (!waiting.sort((a, b) => demand[b]! - demand[a]!).every((one) => this.reseat(one))) return undefined;
    for (let isBetter = true; isBetter;) {
      isBetter = false;
      for (let one = 0; one < assigned.length; one++) if (this.reseat(one)) isBetter = true;
    }
    return assigned;
  }

  /** Makes a customer's best move, which may send one other customer elsewhere. False if none saves anything. */
  private reseat(one: number): boolean {
    const { assigned, room, entry, ranked } = this;
    const { assignment, sizes } = this.facilities;
    const { demand } = sizes;
    const [costs, now] = [assignment[one]!, assigned[one]!];
    let least = now < 0 ? Infinity : costs[now]!;
    let best: { each: number; other?: number; refuge?: number } | undefined;
    for (const each of ranked[one]!) {
      if (each === now || (now >= 0 && costs[each]! >= costs[now]!)) break;
      const lacking = demand[one]! - room[each]!;
      if (lacking <= 0) {
        if (costs[each]! + entry[each]! < least) [least, best] = [costs[each]! + entry[each]!, { each }];
        continue;
      }
      countMoves(4 * this.guests[each]!.length);
      for (const other of this.guests[each]!) {
        if (demand[other]! < lacking) continue;
        const before = costs[each]! - assignment[other]![each]!;
        for (const refuge of ranked[other]!) {
          const cost = before + assignment[other]![refuge]!;
          if (cost >= least) break;
          const hasRoom = demand[other]! <= room[refuge]! + (refuge === now ? demand[one]! : 0);
          if (refuge !== each && hasRoom && cost + entry[refuge]! < least)
            [least, best] = [cost + entry[refuge]!, { each, other, refuge }];
        }
      }
    }
    if (!best) return false;
    this.move(one, best.each);
    if (best.other !== undefined) this.move(best.other, best.refuge!);
    return true;
  }

  private move(one: number, to: number): void {
    const { assigned, room, guests } = this;
    const demand = this.facilities.sizes.demand[one]!;
    const from = assigned[one]!;
    if (from >= 0) {
      room[from]! += demand;
      guests[from]!.splice(guests[from]!.indexOf(one), 1);
    }
    assigned[one] = to;
    room[to]! -= demand;
    guests[to]!.push(one);
    this.entry[to] = 0;
  }
}
