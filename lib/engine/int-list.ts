/** A list of whole numbers for inner loops. An array that is emptied gives its memory back, and has to grow again. */
export class IntList {
  length = 0;
  /** Valid below `length`. A `push` may replace it. */
  items = new Int32Array(16);

  push(item: number): void {
    if (this.length === this.items.length) this.grow();
    this.items[this.length++] = item;
  }

  /** There must be an item. */
  pop(): number {
    return this.items[--this.length]!;
  }

  private grow(): void {
    const { items } = this;
    (this.items = new Int32Array(2 * items.length)).set(items);
  }
}
