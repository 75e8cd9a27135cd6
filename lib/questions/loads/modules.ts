import { cellOf } from "@/lib/model/columns";
import { floorToUnits, formatDecimal, type Decimal } from "@/lib/model/decimal";
import { InputError } from "@/lib/model/errors";
import type { Link, Network } from "@/lib/model/network";
import { mostPlaces, parseFigure } from "@/lib/model/units";
import { placeOfLink, quote } from "@/lib/model/wording";
import type { Catalogue } from "./catalogue";

interface Module {
  capacity: Decimal;
  cost: Decimal;
}

/**
 * The links' modules as a catalogue. A module's cost must be a figure of its link times one of its capacity, as a
 * cable's is, so all links must offer the same capacities at costs in the same proportions.
 */
export function modulesAsCatalogue(network: Network): Catalogue {
  const { links } = network;
  const offers = links.map((link) => modulesOf(network, link));
  if (!offers.some((offer) => offer.length > 0))
    throw new InputError(`--modules: ${network.name} lists no modules. Give a catalogue with --cables.`);
  const places = mostPlaces(offers.flat().map(({ cost }) => cost));
  const costs = offers.map((offer) => offer.map(({ cost }) => floorToUnits(cost, places)));
  const divisor = (a: bigint, b: bigint): bigint => (b === 0n ? a : divisor(b, a % b));
  const factors = costs.map((own) => own.reduce(divisor, 0n));
  const model = Math.max(0, factors.findIndex(Boolean));
  const prices = costs[model]!.map((cost) => cost / (factors[model] || 1n));

  const capacitiesOf = (link: number): string =>
    offers[link]!.map(({ capacity }) => formatDecimal(capacity)).join();
  links.forEach((link, at) => {
    const isAlike = capacitiesOf(at) === capacitiesOf(model);
    if (isAlike && costs[at]!.every((cost, type) => cost === prices[type]! * factors[at]!)) return;
    throw new InputError(
      `${placeOfLink(network, link)}: --modules needs the same capacities on every link, at costs in the same proportions, ` +
        `but the ${isAlike ? "proportions" : "capacities"} here are not those of link ${quote(links[model]!.id)}. ` +
        "For one module per link, give --capacity module_capacity instead.",
    );
  });
  const place = placeOfLink(network, links[model]!);
  const isInstalled = links.some((link) => Number(cellOf(link, "capacity")) > 0);
  return {
    name: network.name,
    types: offers[model]!.map(({ capacity }, type) => ({
      name: `module ${formatDecimal(capacity)}`,
      capacity,
      price: { digits: prices[type]!, places: 0 },
      place,
    })),
    factors: factors.map((digits) => ({ digits, places })),
    notes: isInstalled
      ? ["Capacity that is already installed does not count: modules hold all of a link's load."]
      : [],
  };
}

/** Rising in capacity. Of two with the same, only the cheaper. */
function modulesOf(network: Network, link: Link): Module[] {
  const subject = (what: string) => (): string => `${placeOfLink(network, link)}: a module's ${what}`;
  const size = (figure: Decimal): number => Number(formatDecimal(figure));
  return (cellOf(link, "modules").match(/\S+/g) ?? [])
    .map((text) => {
      const [capacity = "", cost = ""] = text.split("@");
      return {
        capacity: parseFigure(capacity, subject("capacity")),
        cost: parseFigure(cost, subject("cost")),
      };
    })
    .filter(({ capacity }) => capacity.digits > 0n)
    .sort((a, b) => size(a.capacity) - size(b.capacity) || size(a.cost) - size(b.cost))
    .filter(({ capacity }, at, all) => at === 0 || size(capacity) > size(all[at - 1]!.capacity));
}
