// The nodes of a bag are bits, and a set of them is a mask.
import { tally } from "../work";

const countRowWords = tally(2.5, "subset recursion");

/** The most nodes in a bag. */
export const BAG = 11;

/** Which nodes of a bag are joined. Each partition exists once. */
export interface Partition {
  /** The sets of two or more nodes. */
  readonly blocks: number[];
  /** Where a list that is being made has it; -1 between lists. */
  place: number;
}

/** The codes of a partition's blocks add up to its own number, in which each node's digit names the first of its block. */
const CODES = new Int32Array(1 << BAG).map((_, block) => {
  const first = 32 - Math.clz32(block & -block);
  let code = 0;
  for (let bit = 1, unit = 1; bit < BAG; unit *= ++bit)
    if (bit >= first && (block >> bit) & 1) code += first * unit;
  return code;
});

export class Partitions {
  private readonly known = new Map<number, Partition>();
  private readonly blocks = new Int32Array(BAG);

  /** With one block, or none. */
  of(block: number): Partition {
    this.blocks[0] = block;
    return this.find(block === 0 ? 0 : 1);
  }

  /** Nothing if the two together make a cycle. */
  union(one: Partition, other: Partition): Partition | undefined {
    if (other.blocks.length === 0) return one;
    const { blocks } = this;
    let count = one.blocks.length;
    for (let at = 0; at < count; at++) blocks[at] = one.blocks[at]!;
    for (let each = 0; each < other.blocks.length; each++) {
      const block = other.blocks[each]!;
      let grown = block;
      for (let at = count - 1; at >= 0; at--) {
        const common = blocks[at]! & block;
        if (common & (common - 1)) return undefined;
        if (common === 0) continue;
        grown |= blocks[at]!;
        blocks[at] = blocks[--count]!;
      }
      blocks[count++] = grown;
    }
    return this.find(count);
  }

  /** Takes a node out of its block. Nothing if it is alone. */
  without({ blocks }: Partition, bit: number): Partition | undefined {
    let [count, all] = [0, 0];
    for (let at = 0; at < blocks.length; at++) {
      const rest = blocks[at]! & ~bit;
      if (rest & (rest - 1)) this.blocks[count++] = rest;
      all |= blocks[at]!;
    }
    return all & bit ? this.find(count) : undefined;
  }

  private find(count: number): Partition {
    let code = 0;
    for (let at = 0; at < count; at++) code += CODES[this.blocks[at]!]!;
    let partition = this.known.get(code);
    if (!partition)
      this.known.set(code, (partition = { blocks: [...this.blocks.subarray(0, count)], place: -1 }));
    return partition;
  }
}

const MOST_COLUMNS = 1 << (BAG - 1);
const basis = new Int32Array(MOST_COLUMNS ** 2 / 32);
const row = new Int32Array(MOST_COLUMNS / 32);
const sides = new Int32Array(MOST_COLUMNS);
/** Each set of used nodes as a column. */
const columnOf = new Int32Array(1 << BAG);

/**
 * The rank-based reduction of Bodlaender, Cygan, Kratsch and Nederlof. A partition's row marks the ways to cut the used
 * nodes in two without cutting a block. If it is a sum, modulo 2, of the rows of cheaper ones, then whatever completes
 * it to a tree also connects one of those, so it can go.
 * @param excess Nothing is done unless there are more than so many for each column.
 */
export function representatives<Item extends { cost: number; partition: Partition }>(
  items: Item[],
  used: number,
  excess: number,
): Item[] {
  const anchor = used & -used;
  const others = used - anchor;
  let columns = 1;
  for (let rest = others; rest; rest &= rest - 1) columns *= 2;
  if (items.length <= excess * columns || columns < 8) return items;
  for (let set = others, column = columns - 1; set; set = (set - 1) & others) columnOf[set] = column--;
  const words = Math.ceil(columns / 32);
  basis.fill(0, 0, columns * words);
  const kept: Item[] = [];
  for (const item of items.sort((a, b) => a.cost - b.cost)) {
    writeRow(item.partition.blocks, used, words);
    if (joinsBasis(words) && kept.push(item) === columns) break;
  }
  return kept;
}

/** The first used node stays on one side, and any of the other blocks and lone nodes may go to the other. */
function writeRow(blocks: number[], used: number, words: number): void {
  const anchor = used & -used;
  for (let word = 0; word < words; word++) row[word] = +(word === 0);
  let count = 1;
  for (let at = 0, lone = used; lone; at++) {
    const block = at < blocks.length ? blocks[at]! : lone & -lone;
    lone -= block;
    if (block & anchor) continue;
    for (let each = 0; each < count; each++) {
      const side = (sides[count + each] = sides[each]! | columnOf[block]!);
      row[side >> 5]! |= 1 << side;
    }
    count *= 2;
  }
}

/** Gaussian elimination. True if the row is independent of the earlier ones. */
function joinsBasis(words: number): boolean {
  let [word, looks] = [words - 1, 60];
  while (word >= 0) {
    if (row[word] === 0) {
      word--;
      continue;
    }
    const pivot = (32 * word + 31 - Math.clz32(row[word]!)) * words;
    if (basis[pivot + word] === 0) {
      for (let at = 0; at <= word; at++) basis[pivot + at] = row[at]!;
      break;
    }
    for (let at = 0; at <= word; at++) row[at]! ^= basis[pivot + at]!;
    looks += word + 2;
  }
  countRowWords(looks);
  return word >= 0;
}
