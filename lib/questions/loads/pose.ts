import { UNBOUNDED } from "@/lib/front/events";
import { exceeds, floorToUnits, formatDecimal, type Decimal } from "@/lib/model/decimal";
import { InputError } from "@/lib/model/errors";
import { MAX_TOTAL, totalOf } from "@/lib/model/instance";
import type { Cables, Loads } from "@/lib/model/loads";
import { mostPlaces, parseFigure } from "@/lib/model/units";
import { countOf, describeSite, placeOfSite, quote } from "@/lib/model/wording";
import { optionInUnits } from "../figures";
import type { Problem } from "../kind";
import type { RuledInstance } from "../trees/rules";
import { meanOf } from "./average";
import { MAX_TABLE, tableSize } from "./cable-choice";
import type { Catalogue } from "./catalogue";
import { modulesAsCatalogue } from "./modules";
import { asksForLoads, type LoadRequest } from "./options";
import { capacitiesOf, demandsOf, fanOutsOf, lengthsFor, loadPricesOf } from "./terms";

/** A link's capacity with more places is rounded down to the demands' step, which admits the same trees. */
const CAPACITY_PLACES = 3;

/**
 * Applies the options about loads. Each figure is scaled by a power of ten, and none is rounded. A page poses without
 * the catalogue; once that is read, this is applied again.
 */
export function withLoads<Own extends RuledInstance>(
  problem: Problem<Own>,
  request: LoadRequest,
  roots: number[],
  given?: Catalogue,
): Problem<Own> {
  const isAverage = request.measure === "average";
  if (request.worstLimit !== undefined && !isAverage)
    throw new InputError(
      "--worst-limit needs --measure average. To limit the worst delay, give --max-delay.",
    );
  if (!asksForLoads(request)) return problem;

  const { network, instance, decimals } = problem;
  const catalogue = request.modules ? modulesAsCatalogue(network) : given;
  const demands = demandsOf(problem, roots, request.demand);
  const prices = loadPricesOf(network, request);
  const capacities = capacitiesOf(network, request.capacity);
  const fanOuts = fanOutsOf(network, request.fanOut);
  const lengths = given
    ? lengthsFor("--cables", network, request)
    : { values: catalogue?.factors ?? [], notes: [] };
  const types = catalogue?.types ?? [];
  const several = request.severalCables === true || request.modules === true;
  if (catalogue && !several) checkDemandsFit(problem, demands.values, catalogue);

  const loadPlaces = Math.max(
    mostPlaces([...demands.values, ...types.map(({ capacity }) => capacity)]),
    Math.min(CAPACITY_PLACES, mostPlaces(capacities.values.filter((value) => value !== undefined))),
  );
  const lengthPlaces = mostPlaces(lengths.values);
  const costPlaces = Math.max(
    decimals.cost,
    request.loadCost === undefined ? 0 : mostPlaces(prices.values) + loadPlaces,
    lengthPlaces + mostPlaces(types.map(({ price }) => price)),
  );
  const cables: Cables | undefined = catalogue && {
    length: Float64Array.from(lengths.values, (km) => inUnits(km, lengthPlaces)),
    types: types.map(({ name, capacity, price }) => ({
      name,
      capacity: inUnits(capacity, loadPlaces),
      price: inUnits(price, costPlaces - lengthPlaces),
    })),
    several,
  };
  const largest = cables && !several ? Math.max(...cables.types.map(({ capacity }) => capacity)) : Infinity;
  const loads: Loads = {
    demand: Float64Array.from(demands.values, (demand) => inUnits(demand, loadPlaces)),
    price: Float64Array.from(prices.values, (price) => inUnits(price, Math.max(0, costPlaces - loadPlaces))),
    capacity: Float64Array.from(capacities.values, (most) =>
      Math.min(largest, most ? inUnits(most, loadPlaces) : Infinity),
    ),
    fanOut: Float64Array.from(fanOuts.values),
    ...(cables && { cables }),
    isAverage,
  };
  const cost = instance.cost.map((own) =>
    inUnits({ digits: BigInt(own), places: decimals.cost }, costPlaces),
  );
  const notes = [
    ...problem.notes,
    ...[demands, prices, capacities, fanOuts, lengths].flatMap((terms) => terms.notes),
    ...(catalogue ? [...catalogue.notes, describeCatalogue(catalogue, several)] : []),
    ...(problem.built?.size && (catalogue ?? request.loadCost) !== undefined
      ? ["A built link's load and cables are still paid for."]
      : []),
  ];
  const loaded: Problem<Own> = {
    ...problem,
    instance: { ...instance, cost, loads },
    decimals: { ...decimals, cost: costPlaces, load: loadPlaces, ...(given && { length: lengthPlaces }) },
    notes,
  };
  checkExactness(loaded, loads, catalogue);
  const posed = isAverage ? withAverage(loaded, request) : loaded;
  return { ...posed, notes: [...new Set(posed.notes)] };
}

function inUnits(figure: Decimal, places: number): number {
  return Number(floorToUnits(figure, places));
}

function describeCatalogue({ name, types, factors }: Catalogue, several: boolean): string {
  const choice = several ? `set of ${factors ? "modules" : "cables"}` : "cable";
  return `A link with a load gets the cheapest ${choice} that holds it, of the ${countOf(types.length, "type")} in ${name}.`;
}

function checkDemandsFit({ network }: Problem, demands: Decimal[], { types }: Catalogue): void {
  const largest = types.reduce((best, type) => (exceeds(type.capacity, best.capacity) ? type : best));
  const position = demands.findIndex((demand) => exceeds(demand, largest.capacity));
  if (position < 0) return;
  const site = network.sites[position]!;
  throw new InputError(
    `${placeOfSite(network, site)}: the demand of ${describeSite(site)} is ${formatDecimal(demands[position]!)}, but ` +
      `the largest cable, ${quote(largest.name)} (${largest.place}), holds ${formatDecimal(largest.capacity)}. ` +
      "Add a larger one, or give --several-cables.",
  );
}

/** The solver lists the price of every load that a link could have. */
const MOST_CABLES = 100_000;

/** Keeps the promises of `Loads`. */
function checkExactness({ network, instance }: Problem, loads: Loads, catalogue?: Catalogue): void {
  const refusal = (subject: string): InputError =>
    new InputError(`${subject} have too many digits for exact arithmetic. Round them, or use a larger unit.`);
  const { cables } = loads;
  const demand = totalOf(loads.demand);
  if (!(demand <= MAX_TOTAL)) throw refusal(`${network.name}: the demands`);
  let most = totalOf(instance.cost) + totalOf(loads.price) * Math.max(1, demand);
  if (cables) {
    const { types, several, length } = cables;
    if (
      types.some(({ capacity }) => capacity > MAX_TOTAL) ||
      (several && tableSize(cables, demand) > MAX_TABLE)
    )
      throw refusal(`${catalogue!.name}: the capacities`);
    const smallest = Math.min(...types.map(({ capacity }) => capacity));
    if (several && demand > MOST_CABLES * smallest)
      throw new InputError(
        `${catalogue!.name}: the demands together would fill more than ${MOST_CABLES} of the smallest cable. ` +
          "Give demands and capacities in one unit, or leave that cable out.",
      );
    const ofOneType = types.map(({ capacity, price }) => Math.ceil(demand / capacity) * price);
    const dearest = Math.max(Math.min(...ofOneType), ...types.map(({ price }) => price));
    most += Math.max(1, totalOf(length)) * dearest;
  }
  if (!(most <= MAX_TOTAL))
    throw refusal(`${network.name}: together, the costs, prices, lengths and demands`);
  if (loads.isAverage && demand * totalOf(instance.delay) > MAX_TOTAL)
    throw refusal(`${network.name}: for --measure average, the demands times the delays`);
}

/** The range becomes one of weighted sums, and `--worst-limit` a limit of each terminal's own. */
function withAverage<Own extends RuledInstance>(problem: Problem<Own>, request: LoadRequest): Problem<Own> {
  const { instance, decimals, plan } = problem;
  if (instance.terminals.length > 0 && totalOf(instance.loads!.demand) === 0)
    throw new InputError("--measure average weighs the terminals by demand, but every demand is 0.");
  const mean = meanOf(problem);
  const sumWithin = (figure: string | number | undefined, otherwise: number): number =>
    figure === undefined ? otherwise : mean.sumWithin(parseFigure(String(figure), "A delay budget"));
  const { at, minDelay, maxDelay, worstLimit } = request;
  const range = { min: sumWithin(at ?? minDelay, 0), max: sumWithin(at ?? maxDelay, UNBOUNDED) };
  const notes = [...problem.notes, "The delay is the average over the terminals, weighted by demand."];
  if (worstLimit === undefined) return { ...problem, plan: { ...plan, range }, notes };

  const limit = optionInUnits(worstLimit, "--worst-limit", decimals.delay);
  const own = new Map(instance.dues?.map(({ site, delay }) => [site, delay]));
  const dues = instance.terminals.map((site) => ({ site, delay: Math.min(limit, own.get(site) ?? limit) }));
  notes.push(`No terminal's delay may be above ${worstLimit}.`);
  return { ...problem, instance: { ...instance, dues }, plan: { ...plan, range }, notes };
}
