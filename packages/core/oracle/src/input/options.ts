import { InputError } from "@vc/linalg";
import type { Controls, Options } from "../options.js";
import { checkNotNegative } from "./answer.js";

export const CONTROL_KEYS = ["maxCalls", "timeLimitMs", "signal", "onProgress", "target", "cutoff"];
export const OPTION_KEYS = [
  ...CONTROL_KEYS,
  "tolerance",
  "absoluteTolerance",
  "stop",
  "minRadius",
  "resume",
  "warmStart",
  "keep",
  "extend",
];

/** Throws unless the option is left out or is a finite number above 0. */
export function checkPositive(name: string, value: number | undefined): void {
  if (value !== undefined && !(Number.isFinite(value) && value > 0)) {
    throw InputError.expected(`options.${name}`, "a finite number above 0", value);
  }
}

export function checkOptions(options: Options, keys: readonly string[]): void {
  InputError.checkKeys("options", options, keys);
  checkControls(options);
  for (const name of ["tolerance", "absoluteTolerance", "minRadius"] as const) {
    const value = options[name];
    if (value !== undefined) checkNotNegative(`options.${name}`, value);
  }
  if (options.stop !== undefined && options.stop !== "proof" && options.stop !== "estimate") {
    throw InputError.expected("options.stop", `"proof" or "estimate"`, options.stop);
  }
  for (const name of ["keep", "extend"] as const) {
    if (options[name] !== undefined && typeof options[name] !== "function") {
      throw InputError.expected(`options.${name}`, "a function", options[name]);
    }
  }
  if (options.resume !== undefined && options.warmStart !== undefined) {
    throw new InputError("options.warmStart", "cannot be combined with options.resume");
  }
}

function checkControls({ maxCalls = 0, timeLimitMs = 0, ...others }: Controls): void {
  if (!((Number.isInteger(maxCalls) || maxCalls === Infinity) && maxCalls >= 0)) {
    throw InputError.expected("options.maxCalls", "a whole number, 0 or more", maxCalls);
  }
  if (!(typeof timeLimitMs === "number" && timeLimitMs >= 0)) {
    throw InputError.expected("options.timeLimitMs", "a number, 0 or more", timeLimitMs);
  }
  if (others.target !== undefined && !Number.isFinite(others.target)) {
    throw InputError.expected("options.target", "a finite number", others.target);
  }
  if (others.cutoff !== undefined && (typeof others.cutoff !== "number" || isNaN(others.cutoff))) {
    throw InputError.expected("options.cutoff", "a number", others.cutoff);
  }
  if (others.signal !== undefined && typeof others.signal?.aborted !== "boolean") {
    throw InputError.expected("options.signal", "an AbortSignal", others.signal);
  }
  if (others.onProgress !== undefined && typeof others.onProgress !== "function") {
    throw InputError.expected("options.onProgress", "a function", others.onProgress);
  }
}
