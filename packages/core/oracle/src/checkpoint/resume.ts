import { InputError } from "@vc/linalg";
import { dot, dotSize, equal } from "@vc/linalg/vectors";
import { compare } from "../bundle/convexity.js";
import { LEVEL_SET, SEPARATION, signOf, type CutData } from "../bundle/cut.js";
import type { RunState } from "../driver/state.js";
import { yardstickOf } from "../driver/tolerance.js";
import { accepts, countTerms, isOutside, readSum } from "../input/answer.js";
import { isDigest, type KnownData } from "../input/problem.js";
import type { Options } from "../options.js";
import type { AsyncSparseProblem, Goal, ObjectiveAnswer, SeparationAnswer } from "../problem.js";
import type { Questions } from "../questions.js";
import { alike, confirms, cutsAgain } from "../verify/ask-again.js";
import { encode } from "./codec.js";

/**
 * Marks a problem of ours whose start and cuts come from LP solves. In a snapshot of format 1 it
 * had no start of its own, and its cuts came from another LP method.
 */
const FROM_LPS = Symbol.for("vc.from-lps");

/** The problem's data with the stored start, if its own is computed. None stands for format 1. */
export function withStoredStart(
  known: KnownData,
  problem: object,
  stored: KnownData,
  format: number,
): KnownData {
  if (!(FROM_LPS in problem)) return known;
  if (format === 1) stored.start = undefined;
  return { ...known, start: stored.start };
}

function anotherProblem(difference: string): InputError {
  return new InputError("options.resume", `the snapshot is from another problem: ${difference}`);
}

/** Refuses what was stored under another `version`. Snapshots of format 1 have none. */
export function checkVersion(field: string, stored: string | undefined, known: KnownData): void {
  if (stored === known.version) return;
  if ([stored, known.version].every((name) => name === undefined || isDigest(name))) return;
  const [then, now] = [stored, known.version].map((name) => JSON.stringify(name) ?? "left out");
  throw new InputError(field, `it is from another problem: its version is ${then}, not ${now}`);
}

/** Checks a stored state against the problem, and applies a changed tolerance or radius. */
export function adoptState(
  state: RunState,
  goal: Goal,
  known: KnownData,
  options: Options,
): RunState {
  if (state.goal !== goal) throw anotherProblem(`its goal is ${state.goal}`);
  for (const key of Object.keys(known) as (keyof KnownData)[]) {
    if (key === "version") continue;
    const text = (data: KnownData): string => JSON.stringify(encode([data[key] ?? null]));
    const name = key === "matrix" || key === "rowLimits" ? "linear" : key;
    if (text(known) !== text(state.known)) throw anotherProblem(`they differ in ${name}`);
  }
  const { tolerance = state.tolerance, minRadius = state.minRadius } = options;
  const { absoluteTolerance = state.absoluteTolerance, stop = state.stop } = options;
  const given = { tolerance, absoluteTolerance, minRadius, stop };
  if (Object.entries(given).every(([key, value]) => value === Reflect.get(state, key))) {
    return { ...state, known };
  }
  const reopens = ["optimal", "converged", "exhausted", "stalled"].includes(
    state.ending?.status ?? "",
  );
  const evidence = { ...state.evidence, retries: undefined, failed: undefined };
  return { ...state, ...given, known, evidence, ending: reopens ? undefined : state.ending };
}

/**
 * The cuts whose points tell two problems apart: the latest evaluation and the latest cut. The
 * best point is a last resort, as it tends to lie on a kink or at 0, where functions often agree.
 */
export function witnesses(cuts: readonly CutData[], best?: Float64Array): CutData[] {
  const evaluations = cuts.filter(({ group }) => group !== SEPARATION);
  const evaluation =
    evaluations.findLast(({ point }) => !best || !equal(point, best)) ?? evaluations.at(-1);
  const cut = cuts.findLast(({ group }) => group === SEPARATION);
  return [evaluation, cut].filter((cut) => cut !== undefined);
}

/** What an oracle's arithmetic may change in an answer from one run to the next. */
const DRIFT = { value: 1e-9, parts: 1e-13 };

/** Whether two evaluations at one point, both signed for minimizing, can have one value. */
function sameValue(state: RunState, stored: CutData, fresh: CutData): boolean {
  const { level, normal, point, doubt = 0 } = stored;
  const drift = DRIFT.value * Math.abs(level) + DRIFT.parts * dotSize(normal, point);
  const far = Math.abs(level) - Math.abs(state.bundle.best?.value ?? 0);
  const slack = Math.max(drift, doubt, yardstickOf(state).negligible, 0.1 * state.tolerance * far);
  return fresh.level <= level + stored.error + slack && level <= fresh.level + fresh.error + slack;
}

/** The same, and one subgradient too, unless the oracle is known to vary. */
export function sameEvaluation(state: RunState, stored: CutData, fresh: CutData): boolean {
  const varies = stored.error + fresh.error + (stored.doubt ?? 0) > 0;
  return sameValue(state, stored, fresh) && (varies || alike(stored.normal, fresh.normal));
}

/**
 * Asks again at the best point and at the witnesses' points, and compares every group of terms,
 * since another problem's cuts would prove a falsehood.
 */
export function* recognize(
  state: RunState,
  problem: AsyncSparseProblem,
  ask: <T>(x: Float64Array, questions: Questions<T>) => Questions<T>,
): Questions<void> {
  const { best, cuts, recent } = state.bundle;
  const own = [...(best?.cuts ?? []), ...cuts, ...recent].filter(({ inherited }) => !inherited);
  const chosen = witnesses(own, best?.point);
  const atBest = best?.cuts[0];
  if (atBest && !chosen.some(({ point }) => equal(point, atBest.point))) chosen.push(atBest);
  const cutHolds = FROM_LPS in problem && !state.known.start ? stillCuts : repeatsCut;
  const checks: [Float64Array, Questions<boolean>][] = chosen.map((cut) => [
    cut.point,
    cut.group === SEPARATION ? cutHolds(cut) : repeatsEvaluation(state, problem, cut, own),
  ]);
  if (best?.cuts.length === 0) checks.push([best.point, isAccepted(problem, best.point)]);
  for (const [x, check] of checks) {
    if (!(yield* ask(x, check))) {
      throw anotherProblem("the oracle now answers differently at a point that it stores");
    }
  }
}

function* isAccepted(problem: AsyncSparseProblem, x: Float64Array): Questions<boolean> {
  return !problem.separate || accepts((yield { oracle: "separate", x }) as SeparationAnswer);
}

function* repeatsCut({ point, normal, level }: CutData): Questions<boolean> {
  const stored = { normal, violation: level };
  // An oracle that takes turns may first give a deeper cut with the same normal.
  const isSame: typeof confirms = (a, b) => confirms(a, b) && confirms(b, a);
  const [fresh] = yield* cutsAgain(point, [stored], isSame);
  return fresh !== undefined && isSame(fresh, stored);
}

/** Whether `separate` rejects the cut's point, and another one nearly as far in as the cut reaches. */
function* stillCuts({ point, normal, level }: CutData): Questions<boolean> {
  const step = (0.99 * level) / (dot(normal, normal) || Infinity);
  for (const x of [point, point.map((at, j) => at - step * normal[j])]) {
    if (accepts((yield { oracle: "separate", x }) as SeparationAnswer)) return false;
  }
  return true;
}

function* repeatsEvaluation(
  state: RunState,
  problem: AsyncSparseProblem,
  { point }: CutData,
  held: readonly CutData[],
): Questions<boolean> {
  const { grouping, primalLengths, best, groups } = state.bundle;
  if (!(yield* isAccepted(problem, point))) return false;
  const answer = (yield { oracle: "objective", x: point }) as ObjectiveAnswer;
  const sign = signOf(state);
  if (isOutside(answer, sign) || countTerms(answer) !== primalLengths?.length) return false;
  const fresh = grouping.map((terms, k): CutData => {
    const { value, error, subgradient } = readSum(answer, point.length, terms);
    const normal = subgradient.map((entry) => sign * entry);
    return { group: groups > 0 ? k : LEVEL_SET, point, level: sign * value, error, normal };
  });
  // The best point tends to lie on a kink, where an oracle may give any of several subgradients.
  const same =
    best && equal(point, best.point) && held.length > 2 * best.cuts.length
      ? sameValue
      : sameEvaluation;
  const here = held.filter((cut) => cut.group !== SEPARATION && equal(cut.point, point));
  const latest = new Map(here.map((cut) => [Math.max(cut.group, 0), cut]));
  if (![...latest].every(([k, cut]) => same(state, cut, fresh[k]))) return false;
  return !compare(fresh, held, yardstickOf(state)).conflict;
}
