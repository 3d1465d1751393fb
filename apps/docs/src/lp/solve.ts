import {
  DEFAULT_MAX_BYTES,
  FormatError,
  type ModelFile,
  type NamedResult,
  nameResult,
  readModel,
} from "@vc/formats";
import { type OptimalResult, type Ranges, ranging, solve, verify } from "@vc/lp";
import { show } from "../drawing/text.js";
import type { METHODS } from "./examples.js";
import { type Region, regionOf } from "./region.js";

export interface Job {
  /** Pasted text, or a file, which may be gzipped. */
  source: string | File;
  method: (typeof METHODS)[number];
  relax: boolean;
}

/** A cost or a row's limit, and the interval over which the basis stays optimal. */
export interface Range {
  given: number;
  lower: number;
  upper: number;
}

export interface Solved {
  result: NamedResult;
  /** For an optimum: in the order of the variables, and of the rows. */
  ranges?: { costs: Range[]; limits: Range[] };
  iterations: number;
  /** Whether `verify` accepts the result's proof. */
  verified: boolean;
  size: { rows: number; columns: number };
  warnings: string[];
  /** For two variables: what to draw, or why nothing can be. */
  region?: Region | string;
}

/** Workers have it, but the DOM's types do not. */
declare const FileReaderSync: new () => { readAsArrayBuffer(file: File): ArrayBuffer };

function contentOf(source: string | File): string | ArrayBuffer {
  if (typeof source === "string") return source;
  if (source.size <= DEFAULT_MAX_BYTES) return new FileReaderSync().readAsArrayBuffer(source);
  throw new Error(`${source.name} is larger than ${DEFAULT_MAX_BYTES / 2 ** 20} MiB.`);
}

function read(source: string | File, relax: boolean): ModelFile {
  const fileName = typeof source === "string" ? "model" : source.name;
  try {
    return readModel(contentOf(source), { fileName, relax });
  } catch (error) {
    if (error instanceof FormatError) {
      error.message = error.message.replace(/set `relax: true`$/, "tick “Relax integers”");
    }
    throw error;
  }
}

function rangesOf({ model }: ModelFile, result: OptimalResult): Solved["ranges"] {
  if (!result.basis) return undefined;
  const { cost, rows } = ranging(model, result);
  const listed = (values: ArrayLike<number>, { lower, upper }: Ranges): Range[] =>
    Array.from(values, (given, k) => ({ given, lower: lower[k], upper: upper[k] }));
  const nearerLimits = result.rowValues.map((value, i) => {
    const [lower, upper] = [model.linear.lower[i], model.linear.upper[i]];
    return upper - value <= value - lower ? upper : lower;
  });
  return { costs: listed(model.cost, cost), limits: listed(nearerLimits, rows) };
}

export function solveFile({ source, method, relax }: Job, report: (text: string) => void): Solved {
  const file = read(source, relax);
  const result = solve(file.model, {
    method,
    onProgress: ({ iteration, residuals }) =>
      report(`Iteration ${iteration}, relative gap ${show(residuals.gap, 2)}`),
  });
  const size = { rows: file.rowNames.length, columns: file.variableNames.length };
  return {
    result: nameResult(file, result),
    ranges: result.status === "optimal" ? rangesOf(file, result) : undefined,
    iterations: result.iterations,
    verified: verify(file.model, result).valid,
    size,
    warnings: file.warnings.map(({ message }) => message),
    region:
      size.columns === 2 && result.status === "optimal" ? regionOf(file, result.x) : undefined,
  };
}
