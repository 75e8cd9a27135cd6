import type { Network } from "@/lib/model/network";
import { poseWithFiles } from "@/lib/options/apply/pose-network";
import type { SweepRequest } from "@/lib/options/request";
import type { Problem } from "@/lib/questions/kind";
import { openOwnFile } from "./own-file";

/** Applies a request to a network, with the files that the request brings. */
export function poseProblem(network: Network, request: SweepRequest): Problem {
  return poseWithFiles(network, request, openOwnFile);
}
