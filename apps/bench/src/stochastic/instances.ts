import { readSmps, type SmpsFile } from "@vc/formats";
import type { DataFolder } from "../data.js";

/** A problem's record in the test set. */
export interface Recorded {
  stages: number;
  scenarios: number;
  second: { columns: number; rows: number };
  /** The optimum of the deterministic equivalent. */
  highs?: number;
  published?: { value: number; halfWidth?: number };
  /** The optimum for each number of draws with seed 1. */
  sampled?: Record<string, number>;
}

/** A problem with all its scenarios, or with `samples` of them. */
export interface Instance {
  problem: string;
  samples?: number;
  /** It is in the test set of more than two stages. */
  multistage?: boolean;
}

export function recordsOf(data: DataFolder, multistage = false): Record<string, Recorded> {
  if (multistage) return data.expected("smps-multistage");
  return data.json<{ instances: Record<string, Recorded> }>("smps/expected.json").instances;
}

export function readInstance(data: DataFolder, instance: Instance): SmpsFile {
  const { problem, samples, multistage } = instance;
  const [folder, packed] = multistage ? ["smps-multistage", ".gz"] : ["smps", ""];
  const [core, time, stoch] = ["cor", "tim", "sto"].map((ending) =>
    data.bytes(`${folder}/${problem}/${problem}.${ending}${packed}`),
  );
  // One core has a comment in this code page, and the rest is ASCII.
  const encoding = "windows-1252";
  return readSmps({ core, time, stoch }, { fileName: problem, relax: true, samples, encoding });
}
