import { nameResult, readModel } from "@vc/formats";
import { solve, type SolveOptions, verify } from "@vc/lp";
import { messageOf } from "../failure.js";
import { readOptions } from "../files.js";
import { counted } from "../print/words.js";
import type { LinearReport } from "../report.js";
import { goalFlag, PROVEN, timeLimitMs } from "./options.js";
import type { Channel, Job } from "./protocol.js";
import { withRanges } from "./ranging.js";

export function solveLinear(job: Job, format: "mps" | "lp" | "json", channel: Channel): void {
  const { flags } = job;
  const { dialect, layout, tolerance, maxIterations } = flags;
  const options = { ...readOptions(job.file, flags), format, dialect, layout };
  const file = readModel(job.bytes ?? "", options);
  const { model, warnings, integers, variableNames } = file;
  model.sense = goalFlag(flags) ?? model.sense;
  const { rows, columns, values } = model.linear.matrix;
  const size = `${counted(columns, "variable")}, ${counted(rows, "row")}`;
  const summary = `${model.sense} over ${size}, ${counted(values.length, "nonzero")}`;
  channel.send({ type: "start", summary, warnings });

  const result = solve(model, {
    method: flags.method as SolveOptions["method"],
    crossover: !flags.noCrossover,
    tolerance,
    maxIterations,
    timeLimitMs: timeLimitMs(flags),
    signal: channel.signal,
    onProgress(progress) {
      channel.send({ type: "iteration", progress });
      channel.poll();
    },
  });
  const { status, value, ...named } = nameResult(file, result);
  const report: LinearReport = {
    status,
    value,
    goal: model.sense,
    method: result.method,
    iterations: result.iterations,
    residuals: "residuals" in result ? result.residuals : undefined,
    ...named,
    relaxed: integers.length > 0 ? integers.map((j) => variableNames[j]) : undefined,
  };
  if (flags.verify && PROVEN.includes(status)) {
    const { valid, reasons } = verify(model, result, { tolerance });
    report.verification = { valid, reasons };
  }
  channel.send({ type: "report", report });
  if (!flags.ranging || result.status !== "optimal") return;
  // The report above stands if this fails, or is cut short by Ctrl-C.
  try {
    channel.send({ type: "report", report: { ...report, ...withRanges(report, file, result) } });
  } catch (error) {
    channel.send({ type: "warning", text: `there are no ranges: ${messageOf(error)}` });
  }
}
