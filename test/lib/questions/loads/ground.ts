// One network with loads that can be checked by hand.
import { poseProblem } from "@/lib/formats/pose";
import { readNetwork } from "@/lib/formats/read";
import { linkPositions } from "@/lib/model/link-positions";
import { parseSweepRequest } from "@/lib/options/request";

export const LINKS = `id,from,to,cost,delay,length,capacity
ra,R,A,10,1,2,
ab,A,B,5,2,0.5,4
rb,R,B,30,2,3,
bc,B,C,1,1,1.25,`;

export const SITES = `id,role,lat,lon,demand,ports
R,root,50,8,99,1
A,terminal,50.01,8.01,2.5,
B,terminal,50.02,8,4,
C,terminal,50.03,8,1,`;

export const catalogue = (rows = "small,5,1\nlarge,8,1.5", header = "type,capacity,price per km") => ({
  fileName: "cables.csv",
  content: `${header}\n${rows}`,
});

export const file = (name, text) => ({ name, bytes: Buffer.from(text) });
export const networkOf = (links = LINKS, sites = SITES) =>
  readNetwork(file("links.csv", links), file("sites.csv", sites));
export const posed = (options, links?, sites?) =>
  poseProblem(networkOf(links, sites), parseSweepRequest(options));

export const CHAIN = ["ra", "ab", "bc"];

export function verdictOn(problem, ids = CHAIN) {
  return problem.question.check(problem, { links: ids.map((id) => linkPositions(problem.network).get(id)) });
}

export const pointOf = (problem, ids = CHAIN) => ({
  ...verdictOn(problem, ids).describe(),
  proven: false,
  lowerBound: 0,
});
