import { group } from "d3-array";
import type { SweepRequest } from "@/lib/options/request";
import { SWEEP_OPTIONS } from "@/lib/options/table";
import { joinFacts } from "@/lib/report/describe-request";
import { firstOf } from "@/lib/report/format";

interface Told {
  request: SweepRequest;
  networkId: string;
  createdAt: string;
}

const CLOCK = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "medium" });
const KEYS = Object.keys(SWEEP_OPTIONS) as (keyof typeof SWEEP_OPTIONS)[];

/**
 * For each sweep whose title another shares, the few words that set it apart: the options in which they differ, else
 * the version of the network, else its start. It is empty for the others.
 */
export function tellApart(sweeps: Told[], titles: string[]): string[] {
  const marks = new Map<Told, string>();
  for (const namesakes of group(sweeps, (_, at) => titles[at]).values()) {
    const traits = namesakes.length > 1 ? traitsOf(namesakes) : [];
    namesakes.forEach((sweep, own) => {
      let alike = [...namesakes.keys()];
      const telling = traits.filter((trait) => {
        const before = alike.length;
        alike = alike.filter((other) => trait[other] === trait[own]);
        return alike.length < before;
      });
      marks.set(sweep, joinFacts(...telling.map((trait) => trait[own])));
    });
  }
  return sweeps.map((sweep) => marks.get(sweep)!);
}

/** Each trait in words for each sweep, the most telling first. */
function traitsOf(sweeps: Told[]): string[][] {
  const versions = [...new Set(sweeps.map(({ networkId }) => networkId))].sort();
  return [
    ...KEYS.map((key) => {
      const lists = sweeps.map(({ request }) => new Set(itemsOf(request[key])));
      return lists.map((list) => {
        // Of a long list, only what some other lacks tells anything.
        const own = [...list].filter((item) => lists.some((other) => !other.has(item)));
        return `${SWEEP_OPTIONS[key].label}: ${firstOf(own, 3) || (list.size > 0 ? "fewer" : "default")}`;
      });
    }),
    sweeps.map(({ networkId }) => `network version ${versions.indexOf(networkId) + 1}`),
    sweeps.map(({ createdAt }) => `started ${CLOCK.format(new Date(createdAt))}`),
  ];
}

function itemsOf(value: unknown): string[] {
  if (value === undefined) return [];
  if (typeof value === "boolean") return [value ? "yes" : "no"];
  if (Array.isArray(value)) return value.map(String);
  if (typeof value !== "object" || value === null) return [String(value)];
  return "fileName" in value ? [String(value.fileName)] : Object.entries(value).map((pair) => pair.join(" "));
}
