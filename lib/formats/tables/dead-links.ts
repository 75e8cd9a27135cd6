// Tables of measurements and of routes also have rows for the pairs between which nothing was found.
import { cellOf, headerKey } from "@/lib/model/columns";
import { InputError } from "@/lib/model/errors";
import { ColumnChoice } from "@/lib/model/figures/column-choice";
import { paymentOf } from "@/lib/model/figures/header-meaning";
import type { Link, Network } from "@/lib/model/network";
import { countOf, listOf, quote } from "@/lib/model/wording";
import { byRoute } from "./directions";
import { isNoRoute, isUnknown } from "./placeholders";

/** A header, and the cell under it that says that a probe got no answer. */
const FAILURES: [RegExp, RegExp][] = [
  [/\b(loss|lost)\b(?! db)/, /^100([.,]0+)? ?%?$/],
  [/\b(loss|lost)( rate| ratio| fraction)?$/, /^1(\.0+)?$/],
  [/\b(received|rcvd|recv|replies|responses)\b/, /^0$/],
  [/\b(reachable|alive|success|ok|up)$/, /^(0|no|false)$/i],
  [/\b(status|state|result|error)$/, /^(down|fail(ed|ure)?|error|lost|time(d )?out|unreachable)$/i],
];
/** In a smaller table, a row for every pair may be chance. */
const MIN_PAIRS = 6;

/** Leaves out the rows of failed probes and of pairs without a route, and notes the delays of 0 that remain. */
export function dropDeadLinks(network: Network): void {
  const choice = new ColumnChoice(network);
  const delays = choice.candidates("delay");
  const named = [...choice.candidates("cost"), ...delays, ...choice.candidates("length")];
  const numeric = choice.numeric();
  const figures = (named.length > 0 ? named : numeric).filter((column) => numeric.includes(column));

  const signs = choice.all.flatMap((column) =>
    FAILURES.filter(([header]) => header.test(headerKey(column))).map(([, cell]) => ({ column, cell })),
  );
  const lacksDelay = (link: Link): boolean =>
    delays.length > 0 && delays.every((column) => !(Number(cellOf(link, column)) > 0));
  leaveOut(
    network,
    "the probe got no answer",
    (link) => signs.some(({ column, cell }) => cell.test(cellOf(link, column))) && lacksDelay(link),
  );

  const isVoid = (text: string): boolean => isUnknown(text) || text === "-1";
  const priced = [...figures, ...numeric.filter((column) => paymentOf(column) !== undefined)];
  const isBlank = (link: Link): boolean => priced.every((column) => isVoid(cellOf(link, column)));
  const blankIsNoRoute = figures.length > 0 && network.links.some(isBlank) && listsEveryPair(network);
  leaveOut(
    network,
    "the table gives no route",
    (link) => figures.some((column) => isNoRoute(cellOf(link, column))) || (blankIsNoRoute && isBlank(link)),
  );

  const [delay, rival] = delays;
  if (delay === undefined || rival !== undefined) return;
  const zeros = network.links.filter(
    (link) => link.from !== link.to && /^0+(\.0*)?$/.test(cellOf(link, delay)),
  );
  if (zeros.length > 0) {
    network.notes.push(
      `A delay of 0 in the column ${quote(delay)} is taken at its word for ${describe(zeros)}. If it stands for a failed measurement, delete the row or give --forbid.`,
    );
  }
}

function leaveOut(network: Network, reason: string, isDead: (link: Link) => boolean): void {
  const dead = new Set(network.links.filter(isDead));
  if (dead.size === 0) return;
  if (dead.size === network.links.length) throw new InputError(`${network.name}: in every row ${reason}.`);
  network.links = network.links.filter((link) => !dead.has(link));
  network.notes.push(`Left out of ${network.name}, as ${reason}: ${describe([...dead])}.`);
}

function describe(links: Link[]): string {
  return `${countOf(links.length, "link")}, ${listOf(links.map(({ from, to }) => `${from} to ${to}`))}`;
}

/** Whether the table is a matrix in rows: every origin with every destination, or every two sites once. */
function listsEveryPair({ links, sites }: Network): boolean {
  const proper = links.filter(({ from, to }) => from !== to);
  const pairs = byRoute(proper).size;
  const origins = new Set(proper.map(({ from }) => from));
  const destinations = new Set(proper.map(({ to }) => to));
  const both = [...origins].filter((site) => destinations.has(site)).length;
  const isGrid =
    Math.min(origins.size, destinations.size) > 1 && pairs === origins.size * destinations.size - both;
  return pairs >= MIN_PAIRS && (isGrid || pairs === (sites.length * (sites.length - 1)) / 2);
}
