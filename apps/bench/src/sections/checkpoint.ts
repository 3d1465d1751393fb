import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type CommandRun, solveFused } from "../process/command.js";
import { atMost } from "../report/figures.js";
import type { FreeSection } from "../section.js";

const LARGEST = 100_000;
const SIZES = [100, 10_000, LARGEST].map((n) => ({ name: `fused-${n}`, n }));
const CALLS = 100;

export const checkpointSection: FreeSection = {
  title: "Checkpoints",
  method: () =>
    `The first ${CALLS} calls of \`vc solve\`, with and without \`--checkpoint\`, on a nonsmooth function whose oracle takes almost no time.`,
  run({ pick }) {
    const rows = pick(SIZES).map(({ n }) => {
      let megabytes = 0;
      const saving = (): CommandRun => {
        const folder = mkdtempSync(join(tmpdir(), "vc-bench-"));
        try {
          const run = solveFused(n, CALLS, { flags: ["--checkpoint", join(folder, "run")] });
          megabytes = statSync(join(folder, "run")).size / 1e6;
          return run;
        } finally {
          rmSync(folder, { recursive: true });
        }
      };
      const [plain, saved] = [solveFused(n, CALLS), saving()];
      return {
        Variables: n,
        "ms for a call": plain.elapsedMs / plain.calls,
        "With a checkpoint": saved.elapsedMs / saved.calls,
        Ratio: saved.elapsedMs / plain.elapsedMs,
        "File, MB": megabytes,
      };
    });
    const figures = rows
      .filter(({ Variables }) => Variables === LARGEST)
      .map(({ Ratio }) =>
        atMost("Time with a checkpoint ÷ without, 100,000 variables", Ratio, 1.3),
      );
    return { figures, tables: [{ rows, published: true }] };
  },
};
