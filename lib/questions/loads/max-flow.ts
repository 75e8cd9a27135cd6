// The checkers' maximum flow. No solver may use it.

/** A network whose nodes ask for amounts from one source. */
export class Supply {
  /** An arc and its reverse are neighbours: `arc ^ 1`. */
  private readonly heads: number[] = [];
  private readonly room: number[] = [];
  private readonly leaving: number[][];

  constructor(nodeCount: number) {
    this.leaving = Array.from({ length: nodeCount }, () => []);
  }

  addArc(tail: number, head: number, capacity: number): void {
    this.leaving[tail]!.push(this.heads.length);
    this.leaving[head]!.push(this.heads.length + 1);
    this.heads.push(head, tail);
    this.room.push(capacity, 0);
  }

  /** Sends all that it can. Returns what is still wanted, and which nodes lie on the source's side of a least cut. */
  send(source: number, asked: Map<number, number>): { lacking: number; isNear: (node: number) => boolean } {
    const { heads, room } = this;
    const wanted = new Map(asked);
    for (;;) {
      const entries = this.shortestPaths(source);
      const isNear = (node: number): boolean => node === source || entries[node]! >= 0;
      const reached = [...wanted].filter(([node, amount]) => amount > 0 && isNear(node));
      if (reached.length === 0) return { lacking: [...wanted.values()].reduce((a, b) => a + b, 0), isNear };
      for (const [node, amount] of reached) {
        const path: number[] = [];
        for (let on = node; on !== source; on = heads[entries[on]! ^ 1]!) path.push(entries[on]!);
        const sent = path.reduce((least, arc) => Math.min(least, room[arc]!), amount);
        for (const arc of path) {
          room[arc]! -= sent;
          room[arc ^ 1]! += sent;
        }
        wanted.set(node, amount - sent);
      }
    }
  }

  /** By node, the last arc of a path with room and the fewest arcs; -1 where there is none. */
  private shortestPaths(source: number): Int32Array {
    const entries = new Int32Array(this.leaving.length).fill(-1);
    const queue = [source];
    for (const node of queue) {
      for (const arc of this.leaving[node]!) {
        const head = this.heads[arc]!;
        if (this.room[arc] === 0 || head === source || entries[head]! >= 0) continue;
        entries[head] = arc;
        queue.push(head);
      }
    }
    return entries;
  }
}
