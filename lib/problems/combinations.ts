import { InputError } from "@/lib/errors";
import { flagOf, type SweepRequest } from "./request";

type Key = keyof SweepRequest;

/** Something that a request asks for, and what cannot go with it. */
interface Clash {
  name: string;
  options: Key[];
  methods: SweepRequest["method"][];
}

const NEEDS: [option: Key, needed: Key][] = [
  ["primary", "primaryLimit"],
  ["primaryLimit", "primary"],
  ["budget", "maximize"],
  ["sweep", "maximize"],
];

/** Refuses by name every pair of options that does not work together, so that none is ignored in silence. */
export function checkCombination(request: SweepRequest, rootCount: number): void {
  const given = (key: Key): boolean => [request[key] ?? []].flat().some((value) => value !== false);
  const diameter = request.measure === "diameter";
  for (const [option, needed] of NEEDS) {
    if (given(option) && !given(needed)) throw new InputError(`${flagOf(option)} needs ${flagOf(needed)}.`);
  }
  if (given("primary") && !diameter) throw new InputError("--primary needs --measure diameter.");
  if (given("rootPairs") && rootCount < 2)
    throw new InputError("--root-pairs needs several roots, as in --root A,B.");

  const ofOneRoot: Key[] = ["require", "limit", "maximize", "facilities"];
  const clashes: (Clash | false)[] = [
    diameter && { name: "--measure diameter", options: ["root", ...ofOneRoot], methods: ["heuristic"] },
    rootCount > 1 && { name: "--root with several roots", options: ofOneRoot, methods: ["heuristic"] },
    given("limit") && { name: "--limit", options: [], methods: ["heuristic"] },
    given("maximize") && {
      name: "--maximize revenue",
      options: [
        "terminals",
        "require",
        "limit",
        "facilities",
        ...(request.reuse === "all" ? [] : ["reuse" as const]),
      ],
      methods: ["path-cut", "subsets"],
    },
    request.sweep === "budget" && { name: "--sweep budget", options: ["minDelay", "maxDelay"], methods: [] },
    given("facilities") && {
      name: "--facilities",
      options: ["terminals", "require", "limit"],
      methods: ["heuristic", "subsets"],
    },
  ];
  for (const { name, options, methods } of clashes.filter((clash) => clash !== false)) {
    const option = options.find(given);
    if (option) throw new InputError(`${name} cannot go with ${flagOf(option)}.`);
    if (methods.includes(request.method))
      throw new InputError(`${name} cannot go with --method ${request.method}.`);
  }
}
