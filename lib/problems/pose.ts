import { decodeFile } from "@/lib/formats/sent-file";
import type { Network } from "@/lib/network/network";
import { asFacilities } from "./facilities/pose";
import { poseNetwork } from "./pose-network";
import type { Problem } from "./problem";
import type { SweepRequest } from "./request";

/** Applies a request to a network, and to the facility file that it may bring. */
export function poseProblem(network: Network, request: SweepRequest): Problem {
  const problem = poseNetwork(network, request);
  return request.facilities ? asFacilities(problem, decodeFile(request.facilities)) : problem;
}
