import { readNetwork } from "@/lib/formats/read";
import { checkDesignEvent, reportResult } from "@/lib/questions/report";
import { parseClaim } from "@/lib/questions/claim";
import { verifyClaim } from "@/lib/questions/verify";
import { poseProblem } from "@/lib/formats/pose";
import { parseSweepRequest } from "@/lib/options/request";
import { sweepHere } from "./sweeping";

const file = (name, text) => ({ name, bytes: new TextEncoder().encode(text) });

export function pose(links, options, sites) {
  return poseProblem(
    readNetwork(file("links.csv", links), sites && file("sites.csv", sites)),
    parseSweepRequest(options),
  );
}

/** Sweeps on this thread, which spares starting one. Every tree must pass the checker. */
export function resultOf(problem) {
  const { events, ledger } = sweepHere(problem.instance, problem.plan, { question: problem.question });
  for (const event of events) checkDesignEvent(problem, event);
  return reportResult(problem, ledger, 0);
}

/** From a file's text to its result, on this thread. Every tree must pass the checker, and the result `verify`. */
export function answer(links, options, sites) {
  const problem = pose(links, options, sites);
  const result = resultOf(problem);
  const [fault] = verifyClaim(problem, parseClaim(JSON.stringify(result), "result.json"));
  if (fault) throw new Error(fault);
  return { ...result, front: result.points.map(({ delay, cost }) => [delay, cost]) };
}
