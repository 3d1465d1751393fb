import { type AsyncProblem, type Evaluation, InputError, type Vector } from "@vc/oracle";
import { copyAnswer, copyNumbers, type TermAnswer } from "./answer.js";
import { shapeOf } from "./shape.js";
import type { Demand } from "./sum.js";

/**
 * What a module exports to have the terms of its objective evaluated in parallel. It may instead
 * export `createTerms(data)`, which returns all this, or a promise of it, from the option `data`.
 */
export interface TermModule<Answer extends TermAnswer = Evaluation> {
  /**
   * The problem without its objective. `separate` and `constraints` run in the solver's own thread.
   * `onStart` is also called wherever terms run, with a `run` whose `threshold` and `accuracy` are
   * the solver's, for the whole sum.
   */
  default: Omit<AsyncProblem, "objective">;
  termCount: number;
  /**
   * Term `index` of the sum at x. It must depend on nothing but its arguments and fixed data.
   * An answer may add a string `state`, such as a basis. It comes back here with the term's next
   * point, on whichever thread or machine that runs.
   */
  term: (x: Float64Array, index: number, state?: string) => Answer | PromiseLike<Answer>;
  /** True if a term may answer `{ cuts }`, where x is outside its domain. */
  separates?: boolean;
  /**
   * True if a term keeps data of its own between calls, such as a factorization. On threads, each
   * term then always runs on the same one. A queue makes no such promise.
   */
  pinned?: boolean;
  /** Names the data that the module takes from elsewhere, for the fingerprint and for snapshots. */
  version?: string;
}

/** A module whose exports are checked, and whose `term` checks and copies all that passes it. */
export interface OpenModule {
  shape: AsyncProblem;
  termCount: number;
  separates: boolean;
  pinned: boolean;
  term: (x: Vector, index: number, state?: string, demand?: Demand) => Promise<TermAnswer>;
}

/** Far above what is worth sending to another thread one by one; it bounds a call's memory. */
const MOST_TERMS = 1_000_000;

export async function openModule(
  exports: Record<string, unknown>,
  data: unknown,
): Promise<OpenModule> {
  const module = (await termsOf(exports, data)) as TermModule<TermAnswer>;
  checkModule(module);
  const { termCount, separates = false, pinned = false } = module;
  const shape = shapeOf(module.default, module.version);
  const { dimension } = shape;
  const relay = relayTo(shape);

  const term: OpenModule["term"] = async (x, index, state, demand) => {
    if (demand) relay?.(demand);
    checkIndex(index, termCount);
    const point = copyNumbers(x, "x", dimension);
    const field = `term(x, ${index})`;
    let answer;
    try {
      answer = module.term(point, index, state);
      // Yielding before the copy would let another call overwrite a synchronous term's arrays.
      if (isThenable(answer)) answer = await answer;
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : String(cause);
      throw new Error(`${field} threw: ${reason}`, { cause });
    }
    const copy = copyAnswer(answer, dimension, field);
    if (copy.constraints) {
      throw new InputError(field, "expected no constraints, which belong in the default export");
    }
    if ("cuts" in copy && !separates) {
      throw new InputError(field, "a term that gives cuts needs `export const separates = true`");
    }
    if ("cuts" in copy && copy.cuts.length === 0) {
      throw new InputError(field, "expected an evaluation, or at least one cut");
    }
    return copy;
  };
  return { shape, termCount, separates, pinned, term };
}

/** Passes on the demands of a solver in another thread or process, through a `run` of its own. */
function relayTo(shape: AsyncProblem): ((demand: Demand) => void) | undefined {
  const onStart = shape.onStart?.bind(shape);
  if (!onStart) return undefined;
  const relayed = { aborted: false, threshold: Infinity, accuracy: 0 };
  let held: object | undefined;
  shape.onStart = (run) => onStart((held = run));
  return (demand) => {
    Object.assign(relayed, demand);
    if (held !== relayed) shape.onStart?.(relayed);
  };
}

export function checkIndex(index: number, termCount: number): void {
  if (!Number.isInteger(index) || index < 0 || index >= termCount) {
    throw InputError.expected("index", `a whole number from 0 to ${termCount - 1}`, index);
  }
}

export function checkTermCount(termCount: number, field: string): void {
  if (!Number.isInteger(termCount) || termCount < 1 || termCount > MOST_TERMS) {
    throw InputError.expected(field, `a whole number from 1 to ${MOST_TERMS}`, termCount);
  }
}

function termsOf(exports: Record<string, unknown>, data: unknown): unknown {
  const { createTerms } = exports;
  if (data === undefined && ("term" in exports || createTerms === undefined)) return exports;
  if (typeof createTerms !== "function") {
    const expected = "an exported function that makes the terms from options.data";
    throw InputError.expected("module.createTerms", expected, createTerms);
  }
  return (createTerms as (data: unknown) => unknown)(data) ?? {};
}

function isThenable<T>(value: T | PromiseLike<T>): value is PromiseLike<T> {
  return typeof (value as PromiseLike<T> | undefined)?.then === "function";
}

function checkModule(module: TermModule<TermAnswer>): void {
  const {
    default: shape,
    term,
    termCount,
    separates = false,
    pinned = false,
    version = "",
  } = module;
  if (typeof term !== "function") {
    throw InputError.expected("module.term", "an exported function term(x, index)", term);
  }
  checkTermCount(termCount, "module.termCount");
  if (typeof shape !== "object" || shape === null) {
    throw InputError.expected("module.default", "a problem without its objective", shape);
  }
  if ("objective" in shape) {
    throw new InputError("module.default.objective", "expected none, as it is the terms' sum");
  }
  if (!Number.isInteger(shape.dimension) || shape.dimension < 1) {
    const expected = "a whole number, 1 or more";
    throw InputError.expected("module.default.dimension", expected, shape.dimension);
  }
  if (typeof separates !== "boolean") {
    throw InputError.expected("module.separates", "true or false", separates);
  }
  if (typeof pinned !== "boolean")
    throw InputError.expected("module.pinned", "true or false", pinned);
  if (typeof version !== "string") throw InputError.expected("module.version", "a string", version);
}
