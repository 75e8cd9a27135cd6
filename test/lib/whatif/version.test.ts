import { expect, test } from "vitest";
import { poseProblem } from "@/lib/formats/pose";
import { formatDecimal } from "@/lib/model/decimal";
import { measureLinks } from "@/lib/model/figures/measures";
import { billOf } from "@/lib/questions/bill";
import { editsSchema } from "@/lib/whatif/edits";
import { makeVersion } from "@/lib/whatif/version";
import { networkOf } from "../../app/network";

function edited(links: string, request: object, edits: object) {
  const version = makeVersion({ network: networkOf(links), request }, editsSchema.parse(edits));
  const { cost, delay, units } = measureLinks(version.network, version.request);
  return { cost: cost.map(formatDecimal).join(" "), delay: delay.map(formatDecimal).join(" "), units };
}

const RATES = "from,to,cost kEUR per km,length_km,delay ms per km\nA,B,10,2,0.5\nB,C,20,3,0.5";
const KINDS = "from,to,kind,length_m\nA,B,road,2000\nB,C,duct,3000";
const BY_KIND = { priceBy: "kind", prices: { road: 10, duct: 1 }, delay: "reach" };
const A_C = { from: "A", to: "C" };

test("a price and a delay are the whole link's, and keep their units, where the file has rates", () => {
  const edits = { prices: [{ link: "1", price: 7 }], addLinks: [{ ...A_C, price: 9, delay: 4, length: 8 }] };
  expect(edited(RATES, {}, edits)).toEqual({
    cost: "7 60 9",
    delay: "1 1.5 4",
    units: { cost: "kEUR", delay: "ms" },
  });
});

test("a new link with a price needs no kind, and its length is in km whatever the file's are in", () => {
  const edits = { addLinks: [{ ...A_C, price: 9, length: 4 }] };
  expect(edited(KINDS, BY_KIND, edits)).toMatchObject({ cost: "20 3 9", delay: "2 3 4" });
});

test("a new link without a price gets that of all other kinds, if there is one", () => {
  const edits = { prices: [{ link: "2", price: 1 }], addLinks: [{ ...A_C, length: 4 }] };
  expect(edited(KINDS, { ...BY_KIND, pricePerKm: 5 }, edits).cost).toBe("20 1 20");
  expect(() => edited(KINDS, BY_KIND, edits)).toThrow("from A to C needs a price");
});

test("after a price is edited, the bill still goes by the column that the prices went by", () => {
  const { network, request } = makeVersion(
    {
      network: networkOf(KINDS.replace("kind", "ground")),
      request: { ...BY_KIND, priceBy: "ground", root: "A" },
    },
    editsSchema.parse({ prices: [{ link: "1", price: 7 }] }),
  );
  const { lines } = billOf(poseProblem(network, request), network);
  expect(lines.map(({ kind, cost }) => `${kind} ${cost}`)).toEqual(["road 7", "duct 3", "Total 10"]);
});

test("a price leaves the delay alone where both come from one column", () => {
  const edits = { prices: [{ link: "1", price: 7 }] };
  const { cost, delay } = edited("from,to,toll\nA,B,2\nB,C,3", { cost: "toll", delay: "toll" }, edits);
  expect([cost, delay]).toEqual(["7 3", "2 3"]);
});

test("a cost that is a length stays in km", () => {
  expect(edited(KINDS, {}, { prices: [{ link: "1", price: 7 }] })).toMatchObject({
    cost: "7 3",
    units: { cost: "km" },
  });
});
