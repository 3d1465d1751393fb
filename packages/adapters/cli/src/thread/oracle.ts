import { once } from "node:events";
import * as cuttingPlane from "@vc/cutting-plane";
import * as ellipsoid from "@vc/ellipsoid";
import { type AnyResult, type Options, OracleError, verifyAsync } from "@vc/oracle";
import { Checkpoint } from "../checkpoint/checkpoint.js";
import { failureOf, messageOf, oracleFailureOf, UsageError } from "../failure.js";
import { counted } from "../print/words.js";
import type { OracleReport } from "../report.js";
import { blameFile, type Loaded, loadProblem } from "./load.js";
import { inFlags, PROVEN, timeLimitMs } from "./options.js";
import type { Channel, Job } from "./protocol.js";
import { watch } from "./watch.js";

/** More numbers than this would not fit in one string, and the whole result would be lost. */
const LARGEST_CERTIFICATE = 2e7;
const LEFT_OUT = " The certificate is too large to print, and is left out.";

/** Solves the problem that `load` gives: by default, that of the job's file. */
export async function solveOracle(
  job: Job,
  channel: Channel,
  load: (job: Job) => Promise<Loaded> = loadProblem,
): Promise<void> {
  const { flags, lockLostFlag } = job;
  const checkpoint = lockLostFlag && new Checkpoint(flags.checkpoint ?? "", lockLostFlag);
  const send = (result: AnyResult, extra?: Partial<OracleReport>): void => {
    const isTooLarge = flags.certificate && countNumbers(result.certificate) > LARGEST_CERTIFICATE;
    const certificate = flags.certificate && !isTooLarge ? result.certificate : undefined;
    const details = { ...loaded?.describe?.(result), ...assessed, ...extra };
    const message =
      (extra?.error?.message ?? inFlags(result.message)) + (isTooLarge ? LEFT_OUT : "");
    channel.send({ type: "report", report: { ...result, message, certificate, ...details } });
  };
  let loaded: Loaded | undefined;
  let assessed: Partial<OracleReport> | undefined;
  try {
    loaded = await load(job);
    checkpoint?.compare(loaded.inputs, flags.acceptEdits);
    const { result, writeError } = await run(job, loaded, checkpoint, channel);
    if (writeError) return send(result, { status: "error", error: failureOf(writeError) });
    if (loaded.assess && result.x && !channel.signal.aborted) {
      send(result);
      assessed = assess(loaded.assess, result.x, channel);
    }
    if (!flags.verify || !(PROVEN.includes(result.status) || result.certificate))
      return send(result);
    if (channel.signal.aborted) return send(result);
    // Stands if the check is cut short, by Ctrl-C or by the oracle.
    send(result, { verification: { valid: false, reasons: ["The check did not finish."] } });
    const checked = await Promise.race([
      verifyAsync(loaded.problem, result).catch((error: unknown) => ({
        valid: false,
        reasons: [messageOf(error)],
      })),
      once(channel.signal, "abort").then(() => undefined),
    ]);
    if (checked) send(result, { verification: { valid: checked.valid, reasons: checked.reasons } });
  } catch (error) {
    if (!(error instanceof OracleError))
      throw blameFile(checkpoint?.blame(error) ?? error, job.file);
    const verdict = loaded?.explain?.(error);
    send(error.result, verdict ?? { status: "error", error: oracleFailureOf(error) });
  } finally {
    await loaded?.close?.();
  }
}

function countNumbers(part: unknown): number {
  if (ArrayBuffer.isView(part)) return (part as Float64Array).length;
  if (typeof part !== "object" || part === null) return 1;
  return Object.values(part).reduce((sum: number, entry) => sum + countNumbers(entry), 0);
}

/** The work is synchronous, so it must look for Ctrl-C itself. Its failure loses no result. */
function assess(
  work: Required<Loaded>["assess"],
  x: Float64Array,
  channel: Channel,
): Partial<OracleReport> {
  const signal = {
    get aborted(): boolean {
      channel.poll();
      return channel.signal.aborted;
    },
  };
  try {
    return work(x, signal as AbortSignal);
  } catch (error) {
    if (channel.signal.aborted) return {};
    return { status: "error", error: { kind: "oracle", message: messageOf(error) } };
  }
}

async function run(
  { flags }: Job,
  { problem: original, goal, warnings = [], warmStart, onProgress }: Loaded,
  checkpoint: Checkpoint | undefined,
  channel: Channel,
): Promise<{ result: AnyResult; writeError?: unknown }> {
  const resume = checkpoint?.snapshot;
  const { problem, note } = watch(original, goal, resume !== undefined, channel);
  const task = goal === "findFeasible" ? "find a point in" : `${goal} over`;
  const from =
    typeof resume?.calls === "number" ? `, from call ${resume.calls} of the checkpoint` : "";
  const summary = `${task} ${counted(problem.dimension, "variable")}${from}`;
  channel.send({ type: "start", summary, warnings, standing: { goal, calls: resume?.calls ?? 0 } });

  const stop = new AbortController();
  channel.signal.addEventListener("abort", () => stop.abort());
  let writeError: unknown;
  const write = (action: () => void): void => {
    try {
      action();
    } catch (error) {
      // The user counts on the file, so the run stops, with its best result.
      writeError ??= error;
      stop.abort();
    }
  };
  const options: Options = {
    tolerance: flags.tolerance,
    absoluteTolerance: flags.absoluteTolerance,
    target: flags.target,
    cutoff: flags.cutoff,
    stop: flags.stop,
    maxCalls: flags.maxCalls,
    minRadius: flags.minRadius,
    timeLimitMs: timeLimitMs(flags),
    signal: stop.signal,
    resume,
    warmStart: resume === undefined ? warmStart : undefined,
    onProgress(progress) {
      note(progress);
      write(() => checkpoint?.save(progress));
      onProgress?.(progress);
      channel.poll();
    },
  };
  // A run that is resumed keeps its method unless a flag says otherwise.
  const method = flags.method ?? (resume?.solver === "ellipsoid" ? "ellipsoid" : undefined);
  if (method === "ellipsoid" && (flags.groups ?? flags.maxCuts) !== undefined) {
    throw new UsageError(
      "--groups and --max-cuts do not apply to the checkpoint's ellipsoid method",
    );
  }
  const solving =
    method === "ellipsoid"
      ? ellipsoid[`${goal}Async`](problem, options)
      : cuttingPlane[`${goal}Async`](problem, {
          ...options,
          groups: flags.groups,
          maxCuts: flags.maxCuts,
          method: method as cuttingPlane.CuttingPlaneOptions["method"],
        });
  const result = await solving.finally(() => write(() => checkpoint?.close()));
  return { result, writeError };
}
