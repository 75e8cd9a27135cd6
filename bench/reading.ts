// Reads tables of the usual size and of ten times that. Both ratios should stay near ten.
import { utils, write } from "@e965/xlsx";
import { readNetwork } from "@/lib/formats/read";

const USUAL_ROWS = Number(process.argv[2] ?? 10_000);

type Cells = (string | number)[][];

function links(count: number): Cells {
  const site = (at: number): string => `site ${at % Math.ceil(count / 4)}`;
  const rows = Array.from({ length: count }, (_, at) => [
    site(at),
    site(at * 7 + 1),
    (at % 997) + 0.5,
    at % 13,
  ]);
  return [["from", "to", "cost", "delay"], ...rows];
}

function sites(count: number): Cells {
  const rows = Array.from({ length: count }, (_, at) => [at, (at * 0.7548777) % 60, (at * 0.5698403) % 90]);
  return [["id", "lat", "lon"], ...rows];
}

function csv(cells: Cells): Uint8Array {
  return new TextEncoder().encode(cells.map((row) => `${row.join(",")}\n`).join(""));
}

function xlsx(cells: Cells): Uint8Array {
  return new Uint8Array(write(utils.book_new(utils.aoa_to_sheet(cells, { dense: true })), { type: "array" }));
}

function heapAfterCollection(): number {
  if (!globalThis.gc) throw new Error("Run this with `npm run bench:reading`.");
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

function measure(bytes: Uint8Array): { ms: number; mb: number; links: number } {
  const before = heapAfterCollection();
  const start = performance.now();
  const network = readNetwork({ name: "bench", bytes });
  const ms = performance.now() - start;
  return { ms, mb: (heapAfterCollection() - before) / 2 ** 20, links: network.links.length };
}

const CASES: Record<string, (rows: number) => Uint8Array> = {
  csv: (rows) => csv(links(rows)),
  xlsx: (rows) => xlsx(links(rows)),
  sites: (rows) => csv(sites(rows / 4)),
};

for (const [name, make] of Object.entries(CASES)) {
  measure(make(USUAL_ROWS));
  const [usual, large] = [measure(make(USUAL_ROWS)), measure(make(10 * USUAL_ROWS))];
  const growth = (key: "ms" | "mb"): string =>
    `${usual[key].toFixed(1)} -> ${large[key].toFixed(1)} (x${(large[key] / usual[key]).toFixed(1)})`;
  console.log(`${name}: links ${usual.links} -> ${large.links}, ms ${growth("ms")}, MB kept ${growth("mb")}`);
}
