export const EMPTY = 0;

/** Numbers sets of terminals, so that equal sets have equal numbers. A set is `width` words of `words`. */
export class TerminalSets {
  readonly width: number;
  words: Int32Array;
  count = 0;
  private table = new Int32Array(1024).fill(-1);

  /** Each terminal's bit, and -1 for other nodes. */
  private readonly bit: Int32Array;
  readonly all: number;

  constructor(terminals: number[], nodeCount: number) {
    this.bit = new Int32Array(nodeCount).fill(-1);
    terminals.forEach((node, bit) => (this.bit[node] = bit));
    this.width = Math.max(1, Math.ceil(terminals.length / 32));
    this.words = new Int32Array(512 * this.width);
    this.intern();
    this.all = terminals.reduce((set, node) => this.with(set, node), EMPTY);
  }

  isTerminal(node: number): boolean {
    return this.bit[node]! >= 0;
  }

  has(set: number, node: number): boolean {
    const bit = this.bit[node]!;
    return bit >= 0 && (this.words[set * this.width + (bit >> 5)]! & (1 << bit)) !== 0;
  }

  with(set: number, terminal: number): number {
    const { words, width, count } = this;
    for (let word = 0; word < width; word++) words[count * width + word] = words[set * width + word]!;
    const bit = this.bit[terminal]!;
    words[count * width + (bit >> 5)]! |= 1 << bit;
    return this.intern();
  }

  union(a: number, b: number): number {
    const { words, width, count } = this;
    for (let word = 0; word < width; word++) {
      words[count * width + word] = words[a * width + word]! | words[b * width + word]!;
    }
    return this.intern();
  }

  meets(a: number, b: number): boolean {
    const { words, width } = this;
    for (let word = 0; word < width; word++)
      if (words[a * width + word]! & words[b * width + word]!) return true;
    return false;
  }

  contains(set: number, part: number): boolean {
    const { words, width } = this;
    for (let word = 0; word < width; word++)
      if (~words[set * width + word]! & words[part * width + word]!) return false;
    return true;
  }

  /** Numbers the set that stands just after the known ones. */
  private intern(): number {
    const slot = this.slotOf(this.count);
    if (this.table[slot]! >= 0) return this.table[slot]!;
    this.table[slot] = this.count++;
    if (2 * this.count >= this.table.length) {
      const words = new Int32Array(2 * this.words.length);
      words.set(this.words);
      this.words = words;
      this.table = new Int32Array(2 * this.table.length).fill(-1);
      for (let set = 0; set < this.count; set++) this.table[this.slotOf(set)] = set;
    }
    return this.count - 1;
  }

  private slotOf(set: number): number {
    const { words, width, table } = this;
    let hash = 0;
    for (let word = 0; word < width; word++) {
      hash = Math.imul(hash ^ words[set * width + word]!, 0x9e3779b1);
      hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
      hash ^= hash >>> 13;
    }
    for (let slot = hash & (table.length - 1); ; slot = (slot + 1) & (table.length - 1)) {
      const other = table[slot]!;
      if (other < 0 || (this.contains(set, other) && this.contains(other, set))) return slot;
    }
  }
}
