import { expect, test } from "vitest";
import { CutPool } from "@/lib/engine/lp/cut-pool";

test("it forgets its oldest rows, and gives back the most broken of the rest", () => {
  const pool = new CutPool<number>({ size: 4, recalled: 2 });
  pool.add([9, 3, 0]);
  pool.add([5, 1]);
  expect(pool.mostBroken((row) => row)).toEqual([5, 3]);
  pool.remove([5, 3]);
  expect(pool.mostBroken((row) => row)).toEqual([1]);
});
