/** Rows that have been found, and that an LP may want again. Once it is full, the oldest go. */
export class CutPool<Row> {
  private rows: Row[] = [];

  /** @param limits The most rows that it holds, and that one call gives back. */
  constructor(private readonly limits: { size: number; recalled: number }) {}

  get size(): number {
    return this.rows.length;
  }

  add(rows: Row[]): void {
    for (const row of rows) this.rows.push(row);
    this.rows.splice(0, this.rows.length - this.limits.size);
  }

  remove(rows: Row[]): void {
    const gone = new Set(rows);
    this.rows = this.rows.filter((row) => !gone.has(row));
  }

  clear(): void {
    this.rows = [];
  }

  /** @param depthOf How badly a row is broken; 0 if it is kept, or does not hold here. */
  mostBroken(depthOf: (row: Row) => number): Row[] {
    const broken: { row: Row; depth: number }[] = [];
    for (const row of this.rows) {
      const depth = depthOf(row);
      if (depth > 0) broken.push({ row, depth });
    }
    broken.sort((a, b) => b.depth - a.depth);
    return broken.slice(0, this.limits.recalled).map(({ row }) => row);
  }
}
