import { headerKey, type Quantity } from "../columns";
import { parseDecimal, multiply, type Decimal } from "../decimal";
import { LENGTH_UNITS } from "./length-units";

/**
 * How a header claims a quantity, from the surest claim to the weakest.
 * - `exact`: its very name.
 * - `bare`: its name or a usual synonym, with at most a unit, as in `Price (EUR)`.
 * - `summary`: a total cost or a mean delay, which stands for the parts beside it.
 * - `leading`: its name comes first, as in `cost_civil`.
 * - `worded`: it is named among other words, as in `Monthly cost` or `RTT (ms)`.
 * - `hinted`: only a word such as `fee`, or a unit, points to it.
 * - `partial`: a price per something that the file does not count, as in `cost per Mbps`, or an index.
 * - `weight`: what graph programs call a link's one figure.
 */
export const CLAIMS = [
  "exact",
  "bare",
  "summary",
  "leading",
  "worded",
  "hinted",
  "partial",
  "weight",
] as const;
export type Claim = (typeof CLAIMS)[number];

/** Matches any of these words, or patterns for words, within a header's key. */
function anyOf(words: string): RegExp {
  return new RegExp(`(?:^| )(?:${words.trim().split(/\s+/).join("|")})(?= |$)`, "u");
}

const MONEY = "k?(?:eur|usd|gbp|chf|jpy|cny|inr|aud|sek|nok|dkk|pln|czk|zar|brl) euros? dollars?";
const TIME = "ms msec millis(?:econds)? [uµμ]s usec microseconds ns nsec nanoseconds";

const NAMES = {
  cost: anyOf(`costs? prices? \\p{L}*kosten \\p{L}*preis co[uû]ts? prix cost[eo]s? precio prezzo custo pre[cç]o
    prijs koszt cena kostnad pris стоимость цена 成本 价格 費用 费用`),
  delay: anyOf(`delays? latency latencies rtt rtd owd ping round.?trip latenz verz(?:ö|oe)gerung laufzeit
    latence d[eé]lai lat[eê]ncia latenza retardo ritardo atraso задержка 延迟 时延 遅延`),
  length: anyOf(`length len distance dist mileage l(?:ä|ae)nge distanz entfernung longueur dist[aâ]ncia
    lunghezza distanza comprimento lengte afstand длина 长度 距离 距離`),
};
const HINTS = {
  cost: anyOf(`fees? charges? capex opex mrc nrc tco tariff? rent rental lease expenses? spend ${MONEY}`),
  delay: new RegExp(`${anyOf("propagation").source}|${anyOf(TIME).source}(?:$| per )`, "u"),
};
const LEADING = { cost: /^(cost|price)( |$)/, delay: /^(delay|latency)( |$)/ };
const SUMMARY = { cost: anyOf("total overall"), delay: anyOf("total avg average mean median") };
const UNIT_WORD = anyOf(`in k s sec seconds ${MONEY} ${TIME}`);

/** After a quantity's name these make it a label, as in `Cost centre` or `Latency class`. */
const LABEL =
  anyOf(`cent(?:re|er)s? ctr codes? id type class category group date currency units? uom owner account
  notes? comments? remarks? status basis band rank ref key no nr number source flag`);
/** These make it another quantity, wherever they stand. */
const OTHER = {
  cost: anyOf("reverse original pct percent percentage ratio index factor multiplier revenue ospf igp"),
  delay:
    anyOf(`reverse original jitter variation variance var m?dev stddev stdev std deviation pct percent ratio
    penalty timeout interval count loss`),
  length:
    anyOf(`reverse original file queue packet prefix wave name slack spare from to start end west max min
    limit ratio factor`),
};
/** A figure on a scale of the planner's own, as in `cost_index`. */
const RELATIVE = /^\S+ (units?|index|factor|ratio|penalty|ospf|igp)$/;
const ROUTE_WORD = anyOf("in route fib(?:er|re) cable span total link line duct trench road path segment");

/** Numbers that are known to be neither a price nor a time. */
const UNRELATED = anyOf(`\\p{L}*id ids key index idx no nr num number code ref name label type class category
  group cent(?:re|er) account zone level layer tier version year date timestamp status phase priority risk srlg vlan
  asn? port zip capacity cap bandwidth bw \\p{L}*speed \\p{L}*bps gbit mbit throughput traffic demand load flow
  utili[sz]ation loss att attenuation db jitter pmd mtu availability reliability lanes width height depth diameter
  size count fib(?:er|re)s cores strands pairs channels wavelengths hops lat latitude lon lng long longitude
  [xyz]\\d? colou?r osm\\p{L}* original`);

const GLUED =
  /^(total|link|monthly|annual|avg|mean)?(cost|price|delay|latency|rtt|length)(eur|usd|gbp|ms|us|km|m|\d+)?$/;

/** A header's key, with signs spelt out and words that were run together set apart. */
function wordsOf(header: string): string {
  return headerKey(header.normalize("NFKC").replaceAll("/", " per ").replaceAll("%", " pct "))
    .split(" ")
    .flatMap((word) => GLUED.exec(word)?.slice(1).filter(Boolean) ?? word)
    .join(" ");
}

export function claimOf(header: string, quantity: Quantity): Claim | undefined {
  if (header.toLowerCase() === quantity) return "exact";
  const words = wordsOf(header);
  const name = NAMES[quantity].exec(words);
  const [rest = ""] = words.slice(name ? name.index + name[0].length : 0).split(/ per /);
  // A remark in brackets, as in `Cost (no VAT)`, makes no label.
  const isLabel = LABEL.test(rest) && LABEL.test(wordsOf(header.replace(/[([].*/s, "")));
  if (quantity !== "length" && LEADING[quantity].test(words) && RELATIVE.test(words)) return "partial";
  if (isLabel || OTHER[quantity].test(words)) return undefined;
  if (quantity === "length") return claimOfLength(header, words);

  const rival = quantity === "cost" ? "delay" : "cost";
  if (LEADING[rival].test(words)) return undefined;
  const hinted =
    quantity === "cost"
      ? HINTS.cost.test(words) || /\p{Sc}/u.test(header)
      : HINTS.delay.test(words) && !UNRELATED.test(words);
  if (!name && (!hinted || NAMES[rival].test(words)))
    return quantity === "cost" && /^((edge|link) )?(weight|wt|w)$/.test(words) ? "weight" : undefined;
  if (/ per (?:[kmgt]bps|[mgt]b|[mg]bit|port|fib(?:er|re)|core|unit)\b/.test(words) && !kmOfRate(header))
    return "partial";
  if (LEADING[quantity].test(words) && words.split(" ").every((word, at) => at === 0 || UNIT_WORD.test(word)))
    return "bare";
  if (name && SUMMARY[quantity].test(words) && !kmOfRate(header)) return "summary";
  if (LEADING[quantity].test(words)) return "leading";
  return name || kmOfRate(header) ? "worded" : "hinted";
}

function claimOfLength(header: string, words: string): Claim | undefined {
  if (/(^| )per /.test(words) || claimOf(header, "cost") || claimOf(header, "delay")) return undefined;
  if (/^((length|distance|dist)( km)?|km)$/.test(words)) return "bare";
  const others = words.split(" ").filter((word) => !ROUTE_WORD.test(word) && !LENGTH_UNITS.has(word));
  if (others.length === 0) {
    return words.split(" ").some((word) => word !== "m" && LENGTH_UNITS.has(word)) || /^\S+ m$/.test(words)
      ? "leading"
      : undefined;
  }
  if (!NAMES.length.test(words)) return undefined;
  return others.length === 1 ? "leading" : "worded";
}

/** For a price or a delay per length, as in `EUR/km` or `cost per 100 ft`: that length, in km. */
export function kmOfRate(header: string): Decimal | undefined {
  const rates = wordsOf(header).matchAll(/(?:^| )per ?(?:(?:route|fib(?:er|re)|linear) )?(\d*) ?(\p{L}+)/gu);
  for (const [, count, unit] of rates) {
    const km = LENGTH_UNITS.get(unit!);
    if (km && Number(count || 1) > 0) return multiply(parseDecimal(km)!, parseDecimal(count || "1")!);
  }
  return undefined;
}

const RECURRING = anyOf("monthly months? annual yearly years? recurring mrc opex lease rent rental");
const ONE_OFF = anyOf("one.?off one.?time non.?recurring up.?front install installation set.?up nrc capex");

/** Whether a price's header says that it is paid once, or again and again. */
export function paymentOf(header: string): "once" | "recurring" | undefined {
  const words = wordsOf(header);
  if (ONE_OFF.test(words))
    return LABEL.test(words) || /\b(days?|weeks?|months?|year|time)$/.test(words.replace(ONE_OFF, ""))
      ? undefined
      : "once";
  return RECURRING.test(words) ? "recurring" : undefined;
}

export function isRoundTrip(header: string): boolean {
  return /\b(rtt|rtd|ping|round ?trip)\b/.test(wordsOf(header));
}

export function isUnrelated(header: string): boolean {
  const words = wordsOf(header);
  return UNRELATED.test(words) || /^(|link|edge|row|line|span|circuit|segment|n|unnamed \d+)$/.test(words);
}

/** Whether a header names a cost, a delay or a length in any way. */
export function namesFigure(header: string): boolean {
  return (["cost", "delay", "length"] as const).some((quantity) => claimOf(header, quantity));
}
