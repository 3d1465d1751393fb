import { FormatError } from "@vc/formats/files";
import { InputError } from "@vc/linalg/input-error";
import type { OracleError } from "@vc/oracle";

/** An error as plain data, which can leave a thread and be printed as JSON. */
export interface Failure {
  /** `usage` and `input` come before any solving; `system` is anything else. */
  kind: "usage" | "input" | "oracle" | "system";
  message: string;
  file?: string;
  line?: number;
  /** Where the oracle was asked. */
  point?: Float64Array;
  /** The top of the stack where the cause was thrown. */
  trace?: string[];
}

/** The flags make no sense together. */
export class UsageError extends Error {}

/** The machine refused something that should have worked, and a stack would tell nothing. */
export class SystemError extends Error {}

const MOST_FRAMES = 5;

/** The libraries check these options themselves, and the user knows them as flags. */
const FLAGS = new Map([
  ["options.encoding", "--encoding"],
  ["options.maxBytes", "--max-bytes"],
  ["options.tolerance", "--tolerance"],
  ["options.absoluteTolerance", "--absolute-tolerance"],
  ["options.target", "--target"],
  ["options.cutoff", "--cutoff"],
  ["options.stop", "--stop"],
  ["options.maxCuts", "--max-cuts"],
  ["options.minRadius", "--min-radius"],
  ["options.maxCalls", "--max-calls"],
  ["options.maxIterations", "--max-iterations"],
  ["options.groups", "--groups"],
  ["options.method", "--method"],
  ["options.samples", "--samples"],
  ["options.seed", "--seed"],
  ["options.threads", "--workers"],
  ["options.copies", "--workers"],
  ["options.url", "--redis"],
  ["options.queue", "--queue"],
]);

export function failureOf(error: unknown): Failure {
  const message = messageOf(error);
  if (error instanceof UsageError) return { kind: "usage", message };
  if (error instanceof FormatError) {
    const { fileName: file, line } = error;
    const reworded = message
      .replace(/set `relax: true`$/, "pass --relax")
      .replace(/set `samples`$/, "pass --samples N");
    return { kind: "input", message: reworded, file, line, trace: traceOf(error.cause) };
  }
  if (error instanceof InputError) {
    const flag = FLAGS.get(error.field);
    if (flag === undefined) return { kind: "input", message };
    return { kind: "usage", message: flag + message.slice(error.field.length) };
  }
  // Past its first line, a program's failure comes inside the solver's `OracleError`.
  if (error instanceof Error && error.name === "ProgramError") return { kind: "input", message };
  return { kind: "system", message, trace: isExpected(error) ? undefined : traceOf(error) };
}

export function oracleFailureOf({ message, point, cause }: OracleError): Failure {
  return { kind: "oracle", message, point, trace: traceOf(cause) };
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Node's "ENOENT: no such file or directory, open 'x'" without the code and the call. */
export function reasonOf(error: unknown): string {
  const message = messageOf(error);
  return /^E[A-Z]+: ([^,]+),/.exec(message)?.[1] ?? message;
}

function isExpected(error: unknown): boolean {
  const isAdapters = error instanceof Error && ["QueueError", "ProgramError"].includes(error.name);
  return isAdapters || error instanceof SystemError;
}

/** The top frames of an error, less those of Node itself. */
function traceOf(error: unknown): string[] | undefined {
  if (!(error instanceof Error) || isExpected(error)) return undefined;
  // A term's error is wrapped once, by the adapter that called it.
  const origin = error.cause instanceof Error ? error.cause : error;
  if (origin instanceof InputError) return undefined;
  const frames = (origin.stack ?? "").split("\n").filter((line) => /^\s+at /.test(line));
  const own = frames.filter((frame) => !/node:|<anonymous>\)/.test(frame));
  // From the command's own first frame down, the stack says nothing about the user's code.
  const caller = own.findIndex((frame) => frame.includes(new URL(".", import.meta.url).href));
  if (caller > 0) own.length = caller;
  return own.length > 0 ? own.slice(0, MOST_FRAMES).map((frame) => frame.trim()) : undefined;
}
