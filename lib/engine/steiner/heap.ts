/** A binary heap of whole numbers in typed arrays, for the shortest-path searches in which most time goes. */
export class Heap {
  size = 0;
  private items = new Int32Array(16);
  private keys = new Float64Array(16);

  /** Infinity if it is empty. */
  get least(): number {
    return this.size > 0 ? this.keys[0]! : Infinity;
  }

  push(item: number, key: number): void {
    if (this.size === this.items.length) this.grow();
    const { items, keys } = this;
    let at = this.size++;
    for (let above = (at - 1) >> 1; at > 0 && keys[above]! > key; at = above, above = (at - 1) >> 1) {
      items[at] = items[above]!;
      keys[at] = keys[above]!;
    }
    items[at] = item;
    keys[at] = key;
  }

  /** Takes an item with the least key. There must be one. */
  pop(): number {
    const { items, keys } = this;
    const top = items[0]!;
    const size = --this.size;
    const key = keys[size]!;
    let at = 0;
    for (let below = 1; below < size; at = below, below = 2 * at + 1) {
      below += +(keys[below + 1]! < keys[below]!);
      if (keys[below]! >= key) break;
      items[at] = items[below]!;
      keys[at] = keys[below]!;
    }
    items[at] = items[size]!;
    keys[at] = key;
    return top;
  }

  private grow(): void {
    const { items, keys } = this;
    (this.items = new Int32Array(4 * this.size)).set(items);
    (this.keys = new Float64Array(4 * this.size)).set(keys);
  }
}
