import type { Progress } from "@vc/oracle";
import type { Program, StreamOptions } from "@vc/workers";
import { tracedInput } from "../checkpoint/inputs.js";
import { failureOf, UsageError } from "../failure.js";
import { checkFlagsFor, type SolveFlags, usesQueue } from "../flags.js";
import { plainReport } from "../print/report.js";
import { onQueue } from "../queue.js";
import type { Report } from "../report.js";
import { onInterrupt } from "../signals.js";
import type { StartRunner } from "../solve/runner.js";
import { supervise } from "../solve/supervisor.js";
import type { Loaded } from "../thread/load.js";
import { goalFlag } from "../thread/options.js";
import type { Channel } from "../thread/protocol.js";

/**
 * `vc run`. The oracle is another process, so the solve can have the main thread.
 * A program that owns the run is sent the result, which is then not to be printed again.
 */
export async function runProgram(
  command: string[],
  flags: SolveFlags,
): Promise<{ report: Report; isDelivered: boolean }> {
  const isOwned = command[0] === "-";
  checkFlagsFor("program", isOwned ? { ...flags, json: true } : flags);
  if (isOwned && command.length > 1) throw new UsageError("expected either - or a command");
  if (isOwned && (flags.workers !== undefined || usesQueue(flags))) {
    throw new UsageError("--workers and queues need a command to start, and not -");
  }
  if (flags.progress && !isOwned) throw new UsageError("--progress needs -, and no command");
  const { connectProgram, startProgram } = await import("@vc/workers");
  const { solveOracle } = await import("../thread/oracle.js");
  const kill = new AbortController();
  let program: Program | undefined;

  const start: StartRunner = (job, hear) => {
    const stop = new AbortController();
    const channel: Channel = { send: hear, poll() {}, signal: stop.signal };
    const options: StreamOptions = {
      signal: kill.signal,
      onOutput: (data) => hear({ type: "print", stream: "stderr", data }),
      // A program that owns the run and asks for quiet knows the protocol, and is only slow.
      onWarning: (text) => void (!(isOwned && flags.quiet) && hear({ type: "warning", text })),
    };
    const load = async (): Promise<Loaded> => {
      program = isOwned
        ? await connectProgram(process.stdin, process.stdout, options)
        : await startProgram(command, {
            ...options,
            copies: flags.workers,
            ignoreFiles: flags.ignoreFile,
          });
      return loadedFrom(program, flags);
    };
    const ended = solveOracle(job, channel, load).catch((error: unknown) => {
      if (kill.signal.aborted) return;
      hear({ type: "report", report: { status: "error", error: failureOf(error) } });
    });
    const terminate = async (): Promise<void> => {
      stop.abort();
      kill.abort();
      await ended;
    };
    return { ended, stop: () => stop.abort(), terminate };
  };
  const report = await supervise({ file: labelOf(command), kind: "program", flags }, start);

  const stopListening = onInterrupt(
    () => kill.abort(),
    () => {},
  );
  await program?.close(plainReport(report));
  stopListening();
  return { report, isDelivered: isOwned && program !== undefined };
}

function sendProgress({ calls, value, bound, gap, estimate, elapsedMs }: Progress): void {
  const progress = { calls, value: value ?? null, bound, gap, estimate, elapsedMs };
  process.stdout.write(`${JSON.stringify({ progress })}\n`);
}

/** The program and its script, without the further arguments, which may be long or secret. */
export function labelOf([program, first = ""]: string[]): string {
  if (program === "-") return "standard input";
  return /^[^-][^:=\n]*\.\w+$/.test(first) ? `${program} ${first}` : program;
}

async function loadedFrom(program: Program, flags: SolveFlags): Promise<Loaded> {
  if (program.termCount === 1 && program.copies > 1) {
    throw new UsageError("--workers needs a program whose first line has a termCount above 1");
  }
  // The first file is the program's own code, which counts even if it is edited during the run.
  const inputs = program.files.map((file, i) => tracedInput(file, i > 0));
  inputs.push({ name: "the program's argument list", digest: program.argumentDigest });
  const served = usesQueue(flags) ? await onQueue(program, flags) : { problem: program.problem };
  return {
    ...served,
    goal: goalFlag(flags) ?? program.goal,
    inputs,
    warmStart: program.warmStart,
    onProgress: flags.progress ? sendProgress : undefined,
  };
}
