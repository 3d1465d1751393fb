import type { Dialect } from "@vc/formats";
import { type Format, formatOf } from "@vc/formats/files";
import { METHODS as LINEAR_METHODS } from "@vc/lp/methods";
import { InvalidArgumentError } from "commander";
import { UsageError } from "./failure.js";

export interface ReadFlags {
  format?: Format | "smps" | "module";
  relax?: boolean;
  dialect?: Dialect;
  layout?: "free" | "fixed";
  encoding?: string;
  maxBytes?: number;
  stoch?: string;
  samples?: number;
  seed?: number;
}

export interface QueueFlags {
  redis?: string;
  queue?: string;
  /** In seconds. */
  queueTimeout?: number;
}

export interface SolveFlags extends ReadFlags, QueueFlags {
  json?: boolean;
  quiet?: boolean;
  verify?: boolean;
  minimize?: boolean;
  maximize?: boolean;
  method?: string;
  tolerance?: number;
  absoluteTolerance?: number;
  target?: number;
  cutoff?: number;
  stop?: "proof" | "estimate";
  /** In seconds. */
  timeLimit?: number;
  maxIterations?: number;
  ranging?: boolean;
  noCrossover?: boolean;
  maxCalls?: number;
  groups?: number;
  maxCuts?: number;
  minRadius?: number;
  certificate?: boolean;
  checkpoint?: string;
  acceptEdits?: boolean;
  ignoreFile?: string[];
  progress?: boolean;
  workers?: number;
  termsPerJob?: number;
  validate?: number;
  riskLevel?: number;
  riskWeight?: number;
}

export type Kind = Format | "smps" | "module" | "program";

export const MODULE_NAME = /\.[cm]?js$/i;
export const CORE_NAME = /\.(core?|smps)(\.gz)?$/i;

export const ORACLE_METHODS = [
  "proximal",
  "volumetric",
  "paper",
  "keep-all",
  "weighted-analytic",
  "determinant",
  "ellipsoid",
];

const KIND_NAMES: Record<Kind, string> = {
  mps: "an MPS file",
  lp: "an LP file",
  json: "a JSON model",
  sdpa: "an SDPA file",
  smps: "a stochastic program",
  module: "a module",
  program: "a program",
};
const LINEAR: Kind[] = ["mps", "lp", "json"];
const CODE: Kind[] = ["module", "program"];
const ORACLE: Kind[] = ["sdpa", "smps", ...CODE];
const SUMS: Kind[] = ["smps", ...CODE];
const TEXT: Kind[] = [...LINEAR, "sdpa", "smps"];

/** The flags that apply to some kinds of file only. */
const APPLIES_TO: Partial<Record<keyof SolveFlags, Kind[]>> = {
  relax: TEXT,
  encoding: TEXT,
  maxBytes: TEXT,
  dialect: ["json"],
  layout: ["mps", "smps"],
  stoch: ["smps"],
  samples: ["smps"],
  seed: ["smps"],
  validate: ["smps"],
  riskLevel: ["smps"],
  riskWeight: ["smps"],
  minimize: [...LINEAR, ...CODE],
  maximize: [...LINEAR, ...CODE],
  maxIterations: LINEAR,
  ranging: LINEAR,
  noCrossover: LINEAR,
  absoluteTolerance: ORACLE,
  target: ORACLE,
  cutoff: ORACLE,
  stop: ORACLE,
  maxCalls: ORACLE,
  groups: SUMS,
  maxCuts: ORACLE,
  minRadius: ORACLE,
  certificate: ORACLE,
  checkpoint: ORACLE,
  ignoreFile: ["program"],
  workers: SUMS,
  redis: SUMS,
  queue: SUMS,
  queueTimeout: SUMS,
  termsPerJob: SUMS,
};

export function isOracleKind(kind: Kind): kind is "sdpa" | "smps" | "module" | "program" {
  return ORACLE.includes(kind);
}

export function usesQueue(flags: QueueFlags): boolean {
  return flags.redis !== undefined || flags.queue !== undefined;
}

/** The kind of a file, after checking that every flag applies to it. */
export function checkFlags(file: string, flags: SolveFlags): Kind {
  const kind =
    flags.format ??
    formatOf(file) ??
    (MODULE_NAME.test(file) ? "module" : CORE_NAME.test(file) ? "smps" : undefined);
  if (kind === undefined) {
    throw new UsageError(
      `${file}: expected a name that ends in .mps, .lp, .json, .cor, .smps or .dat-s (each also .gz), ` +
        "or in .js or .mjs; for any other, pass --format",
    );
  }
  if ((kind === "module" || kind === "smps") && file === "-") {
    throw new UsageError(`${KIND_NAMES[kind]} must be a file`);
  }
  checkFlagsFor(kind, flags);
  return kind;
}

export function checkFlagsFor(kind: Kind, flags: SolveFlags): void {
  for (const [key, kinds] of Object.entries(APPLIES_TO)) {
    if (flags[key as keyof SolveFlags] === undefined || kinds.includes(kind)) continue;
    throw new UsageError(`${flagOf(key)} does not apply to ${KIND_NAMES[kind]}`);
  }
  const methods = isOracleKind(kind) ? ORACLE_METHODS : LINEAR_METHODS;
  if (flags.method !== undefined && !methods.includes(flags.method)) {
    const expected = `expected one of ${methods.join(", ")} for ${KIND_NAMES[kind]}`;
    throw new UsageError(`--method: ${expected}, got "${flags.method}"`);
  }
  if (flags.groups !== undefined && flags.method === "ellipsoid") {
    throw new UsageError("--groups does not apply to the ellipsoid method");
  }
  if (flags.maxCuts !== undefined && (flags.method ?? "proximal") !== "proximal") {
    throw new UsageError("--max-cuts applies to the method proximal only");
  }
  if (flags.ranging && flags.noCrossover) {
    throw new UsageError("--ranging needs a vertex, which --no-crossover does not give");
  }
  if (flags.tolerance === 0 && flags.absoluteTolerance === undefined) {
    const or = isOracleKind(kind) ? ", or --absolute-tolerance beside it" : "";
    throw new UsageError(`--tolerance: expected a number above 0${or}`);
  }
  if (flags.certificate && !flags.json) throw new UsageError("--certificate needs --json");
  if (flags.acceptEdits && flags.checkpoint === undefined) {
    throw new UsageError("--accept-edits needs --checkpoint");
  }
  if (flags.seed !== undefined && (flags.samples ?? flags.validate) === undefined) {
    throw new UsageError("--seed needs --samples or --validate");
  }
  const orphan = (["queueTimeout", "termsPerJob"] as const).find((key) => key in flags);
  if (orphan && !usesQueue(flags))
    throw new UsageError(`${flagOf(orphan)} needs --redis or --queue`);
}

export function flagOf(key: string): string {
  return `--${key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** A parser for a flag whose value is a number that `accepts` takes. */
function numberFlag(
  expected: string,
  accepts: (value: number) => boolean,
): (text: string) => number {
  return (text: string): number => {
    const value = text.trim() === "" ? NaN : Number(text);
    if (Number.isFinite(value) && accepts(value)) return value;
    throw new InvalidArgumentError(`Expected ${expected}.`);
  };
}

export const finite = numberFlag("a number", () => true);
/** 0 passes here, as another flag may allow it. */
export const tolerance = numberFlag("a number above 0", (value) => value >= 0);
export const share = numberFlag("a number from 0 to 1", (value) => value >= 0 && value <= 1);
export const level = numberFlag(
  "a number from 0 to below 1, such as 0.95",
  (value) => value >= 0 && value < 1,
);
export const positive = numberFlag("a number above 0", (value) => value > 0);
export const atLeast = (least: number): ((text: string) => number) =>
  numberFlag(`a number from ${least}`, (value) => value >= least);
export const wholeFrom = (least: number): ((text: string) => number) =>
  numberFlag(`a whole number from ${least}`, (value) => Number.isInteger(value) && value >= least);
