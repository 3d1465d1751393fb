import { DataFolder } from "../data.js";
import { type LevelRun, runLevels } from "../levels.js";
import { peakMegabytes } from "../measure.js";
import { separableQuadratic, sparseSum } from "../problems/applications.js";
import { recordedFamilies } from "../problems/families.js";
import type { Start } from "./clock.js";

export const GENERATED = {
  "quadratic-100000": () => separableQuadratic(100_000),
  "sparse-sum-10000": () => sparseSum(10_000),
};

export interface WideInput {
  name: string;
  /** The data folder, for a problem that is not one of `GENERATED`. */
  root?: string;
  timeLimitMs: number;
}

export interface WideRun extends LevelRun {
  n: number;
  peakMegabytes: number;
}

const GRACE_MS = 60_000;

/** One solve to 1e-4 in a process of its own. */
export async function wideRun(
  { name, root, timeLimitMs }: WideInput,
  start: Start,
): Promise<WideRun> {
  const [known] = root
    ? await recordedFamilies(new DataFolder(root), (all) =>
        all.filter((item) => item.name === name),
      )
    : [GENERATED[name as keyof typeof GENERATED]()];
  await start(timeLimitMs + GRACE_MS);
  const target = known.optimum + 1e-4 * Math.max(1, Math.abs(known.optimum));
  const run = runLevels(known, { target, timeLimitMs });
  return { ...run, n: known.problem.dimension, peakMegabytes: peakMegabytes() };
}
