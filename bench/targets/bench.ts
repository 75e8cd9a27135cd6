import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import type { Result } from "@/lib/front/result";
import { InputError } from "@/lib/model/errors";
import { flagOf } from "@/lib/model/options/option";
import type { Phasing } from "@/lib/whatif/phases/phasing";
import { packagePath } from "@/server/package-path";
import { findCases, readExpected, type Case, type ExpectedFronts } from "../cases";
import { compareFront, type Front } from "../compare";
import { measureNode, measureSolve } from "../measure";
import type { Asked, Job, Timing } from "./stopwatch";

export interface Settings {
  /** Seconds after which a run of treefront counts as unfinished. */
  limit: number;
  baselineLimit: number;
  /** Keeps the cases whose name matches. */
  cases?: string;
  /** The folder of another built treefront. */
  against?: string;
}

export interface Run {
  name: string;
  seconds: number;
  peakMegabytes: number;
  /** Absent if the run failed or was killed. */
  result?: Result;
  complete: boolean;
  /** The baseline's memory is not held to our targets. */
  isBaseline?: boolean;
  /** Why the run is wrong, if it is. */
  fault?: string;
}

/** A case, with its front where that is not the expected file's under its name. */
export type Subject = Case & { front?: Front };

/** Runs cases, one process after another, and compares each front with the expected one. */
export class Bench {
  /** Every run asked for, in order. */
  readonly runs: Run[] = [];
  /** False for a folder of generated cases, which has no expected results and no public networks. */
  readonly isLibrary: boolean;
  private readonly done = new Map<string, Run>();
  private readonly expected: ExpectedFronts;
  private readonly scratch: string;
  private readonly stopwatch = packagePath(".cache/bench-stopwatch.js");

  constructor(
    readonly dir: string,
    readonly settings: Settings,
  ) {
    this.isLibrary = existsSync(join(dir, "expected"));
    if (!this.isLibrary && !existsSync(join(dir, "classes")))
      throw new InputError(
        `${dir} is neither a case library nor a folder that npm run bench:generate wrote.`,
      );
    this.expected = this.isLibrary ? readExpected(join(dir, "expected/fronts.json")) : {};
    // Bundled like the product: tsx's transform would slow the hot loops.
    buildSync({
      entryPoints: [packagePath("bench/targets/stopwatch.ts")],
      outfile: this.stopwatch,
      bundle: true,
      packages: "external",
      platform: "node",
      format: "esm",
    });
    this.scratch = mkdtempSync(join(tmpdir(), "treefront-bench-"));
  }

  cases(folders: string[], pattern = /./): Case[] {
    const chosen = new RegExp(this.settings.cases ?? "");
    return folders
      .map((folder) => join(this.dir, this.isLibrary ? "cases" : "", folder))
      .flatMap((path) => (this.isLibrary || existsSync(path) ? findCases(path, []) : []))
      .filter(({ name }) => pattern.test(name) && chosen.test(name));
  }

  frontOf({ name, front }: Subject): Front | undefined {
    return front ?? this.expected[name]?.front;
  }

  write(name: string, text: string, extension = "stp"): Case {
    const path = join(this.scratch, `${name}.${extension}`);
    writeFileSync(path, text);
    return { name, path };
  }

  /** A case under another name, with its expected front for `--protect links` if the library has one. */
  protect({ name, path }: Case): Subject {
    const fronts = this.isLibrary ? readExpected(join(this.dir, "expected/protected.json")) : {};
    return { name: `${name}-links`, path, front: fronts[name]?.front };
  }

  /** The same STP case with its delays in a unit that is `factor` times smaller. */
  finer(subject: Case, factor: number): Subject {
    const text = readFileSync(subject.path, "utf8").replace(
      /^(E(?: +\S+){3} +)(\S+)/gm,
      (_, start: string, delay: string) => start + Number(delay) * factor,
    );
    const front = this.frontOf(subject)?.map(([delay, cost]): Front[number] => [delay * factor, cost]);
    return { ...this.write(`${subject.name}-finer`, text), front };
  }

  /** `treefront solve` as a user runs it, Node's start included. */
  solve(subject: Subject, request: Asked = {}, build?: string): Run {
    const options = Object.entries({ timeLimit: this.settings.limit, ...request });
    const flags = options.map(([key, value]) => `${flagOf(key)}=${String(value)}`);
    return this.once(subject, [...flags, build ?? []].flat().join(" "), () => ({
      ...measureSolve(subject.path, flags, build),
      isBaseline: build !== undefined,
    }));
  }

  /** `treefront phase`, likewise. */
  phase(subject: Case, design: string, flags: string[]): { seconds: number; phasing?: Phasing } {
    const command = [packagePath("bin/treefront.js"), "phase", subject.path, design, "--json", ...flags];
    const { output, ...measured } = measureNode(command);
    const { seconds } = this.once(subject, "phase", () => measured);
    return { seconds, phasing: output ? (JSON.parse(output) as Phasing) : undefined };
  }

  /** The solver's own time. */
  time(subject: Subject, solver: Job["solver"], request: Asked = {}): Run {
    const timeLimit = solver === "baseline" ? this.settings.baselineLimit : this.settings.limit;
    const job: Job = { path: subject.path, solver, request: { ...request, timeLimit } };
    return this.once(subject, `${solver} ${JSON.stringify(request)}`, () => {
      // A sweep blocks its thread, so only a kill can end it.
      const killAfter = solver === "sweep" ? timeLimit + 1 : undefined;
      const { output, ...measured } = measureNode([this.stopwatch, JSON.stringify(job)], killAfter);
      return {
        ...measured,
        isBaseline: solver === "baseline",
        ...(output ? (JSON.parse(output) as Timing) : { seconds: timeLimit }),
      };
    });
  }

  close(): void {
    rmSync(this.scratch, { recursive: true, force: true });
  }

  /** Rows share the runs that they have in common. */
  private once(
    subject: Subject,
    how: string,
    measure: () => Omit<Run, "name" | "complete"> & { errors: string },
  ): Run {
    const key = `${subject.name} ${how}`;
    let run = this.done.get(key);
    if (!run) {
      const { errors, ...measured } = measure();
      const { result, seconds, peakMegabytes } = measured;
      const front = this.frontOf(subject);
      const comparison = result && front && compareFront(result, front);
      const fault = errors || (comparison?.verdict === "mismatch" ? comparison.detail : undefined);
      const complete =
        result?.status === "complete" || (result?.status === "infeasible" && front?.length === 0);
      run = { name: subject.name, ...measured, complete, fault };
      this.done.set(key, run);
      const outcome = [result?.status ?? "unfinished", comparison?.verdict, fault].filter(Boolean).join(", ");
      console.error(`${key}: ${seconds.toFixed(3)} s, ${peakMegabytes.toFixed(0)} MB, ${outcome}`);
    }
    this.runs.push(run);
    return run;
  }
}
