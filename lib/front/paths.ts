import { floorToUnits } from "@/lib/network/decimal";
import { fromUnits, parseFigure } from "@/lib/network/units";
import type { TreeLink } from "./result";

export interface TerminalPath {
  terminal: string;
  /** Ids, from the root to the terminal. */
  sites: string[];
  links: string[];
  delay: number;
  /** How much slower this path could be before the tree's worst delay grows. */
  slack: number;
}

/** Each terminal's way from the root of a checked tree. Sums are exact. Safe to use in a browser. */
export function terminalPaths(links: (TreeLink & { delay: number })[], terminals: string[]): TerminalPath[] {
  const delays = links.map((link) => parseFigure(String(link.delay), "A link's delay"));
  const places = delays.reduce((most, delay) => Math.max(most, delay.places), 0);
  const linkInto = new Map(
    links.map((link, at) => [link.to, { ...link, units: Number(floorToUnits(delays[at]!, places)) }]),
  );

  const walks = terminals.map((terminal) => {
    const steps = [];
    for (let link = linkInto.get(terminal); link; link = linkInto.get(link.from)) steps.push(link);
    return { terminal, steps: steps.reverse(), units: steps.reduce((sum, step) => sum + step.units, 0) };
  });
  const worst = walks.reduce((most, walk) => Math.max(most, walk.units), 0);
  return walks.map(({ terminal, steps, units }) => ({
    terminal,
    sites: [...steps.map((step) => step.from), terminal],
    links: steps.map((step) => step.id),
    delay: fromUnits(units, places),
    slack: fromUnits(worst - units, places),
  }));
}
