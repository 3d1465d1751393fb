import { spawnSync } from "node:child_process";
import { startProgram } from "@vc/workers";
import type { FreeSection } from "../section.js";

const DIMENSIONS = [100, 10_000];
/** A round sends this many numbers, so that it takes about as long in any dimension. */
const ROUND_NUMBERS = 1e5;
const ROUNDS = 5;

/** Each answers with the point as its subgradient, so that it does nothing but read and write. */
const ECHOES = {
  Node: (n: number) => [
    process.execPath,
    "--eval",
    `console.log('{"dimension": ${n}}');
    require("node:readline").createInterface({ input: process.stdin }).on("line", (line) =>
      console.log(JSON.stringify({ value: 0.5, subgradient: JSON.parse(line).x })));`,
  ],
  Python: (n: number) => [
    "python3",
    "-c",
    `import json, sys
print('{"dimension": ${n}}', flush=True)
for line in sys.stdin:
    print(json.dumps({"value": 0.5, "subgradient": json.loads(line)["x"]}), flush=True)`,
  ],
};

async function msForCall(command: string[], dimension: number): Promise<number> {
  const { problem, close } = await startProgram(command);
  const x = Float64Array.from({ length: dimension }, (_, j) => Math.sin(j + 1));
  const calls = ROUND_NUMBERS / dimension;
  const rounds: number[] = [];
  try {
    while (rounds.length < ROUNDS) {
      const start = performance.now();
      for (let call = 0; call < calls; call++) {
        await problem.separate?.(x);
        await problem.objective(x);
      }
      rounds.push((performance.now() - start) / calls);
    }
  } finally {
    await close();
  }
  return rounds.sort((a, b) => a - b)[Math.floor(ROUNDS / 2)];
}

export const programsSection: FreeSection = {
  title: "Oracle programs",
  method: () =>
    `The cost of the bare protocol of \`vc run\`: a program only reads the point and writes it back as the subgradient. The median of ${ROUNDS} rounds counts.`,
  async run() {
    const hasPython = spawnSync("python3", ["--version"]).status === 0;
    const rows = [];
    for (const [Language, command] of Object.entries(ECHOES)) {
      for (const n of DIMENSIONS) {
        const isMissing = Language === "Python" && !hasPython;
        const ms = isMissing ? "not installed" : await msForCall(command(n), n);
        rows.push({ Language, Variables: n, "ms for a call": ms });
      }
    }
    return { figures: [], tables: [{ rows, published: true }] };
  },
};
