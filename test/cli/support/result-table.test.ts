import { expect, test } from "vitest";
import { resultLines } from "@/cli/support/result-table";
import { Ledger } from "@/lib/front/ledger";
import { reportResult } from "@/lib/questions/report";
import { DIAMOND, DIAMOND_SITES, pose } from "../../lib/formats/samples";

test("a partial table says each gap, the widest, and what is proven", () => {
  const problem = pose(DIAMOND, DIAMOND_SITES);
  const ledger = new Ledger([
    { type: "design", delay: 2, cost: 11, links: [0, 1] },
    { type: "design", delay: 3, cost: 6, links: [0, 2] },
    { type: "bound", delay: 2, cost: 11 },
    { type: "bound", delay: 6, cost: 3 },
  ]);
  const lines = resultLines(problem, reportResult(problem, ledger, 0));
  expect(lines[2]).toContain("no, lower bound 3 (gap 50%)");
  expect(lines.at(-2)).toBe("Widest gap: 100%. Proven delay budgets: 2.");
});
