import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const BIN = fileURLToPath(new URL("bin/vc.js", import.meta.resolve("@vc/cli/package.json")));
const FUSED = fileURLToPath(new URL("../problems/fused.js", import.meta.url));

export interface CommandRun {
  calls: number;
  value: number;
  elapsedMs: number;
}

/** The JSON that a process prints. */
export function printedBy<T>([file, ...args]: string[], variables: Record<string, string>): T {
  const env = { ...process.env, ...variables };
  const { stdout, stderr } = spawnSync(file, args, { env, encoding: "utf8", maxBuffer: 2 ** 28 });
  if (stderr) throw new Error(stderr);
  return JSON.parse(stdout) as T;
}

/** `vc solve` on problems/fused.ts, with further flags for the command and for Node. */
export function solveFused(
  dimension: number,
  calls: number,
  { flags = [], node = [] }: { flags?: string[]; node?: string[] } = {},
): CommandRun {
  const solve = [BIN, "solve", FUSED, "--json", `--max-calls=${calls}`, ...flags];
  return printedBy([process.execPath, ...node, ...solve], {
    VC_BENCH_DIMENSION: String(dimension),
  });
}

/** The quickest run of each of several ways, which take turns so that they meet the same noise. */
export function quickestOf<T extends CommandRun>(rounds: number, ways: (() => T)[]): T[] {
  const runs = Array.from({ length: rounds }, () => ways.map((way) => way()));
  return ways.map(
    (_, k) => runs.map((round) => round[k]).sort((a, b) => a.elapsedMs - b.elapsedMs)[0],
  );
}
