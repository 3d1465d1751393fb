import { InputError, toVector } from "@vc/linalg";
import { NO_GROUP, signOf, type CutData } from "../bundle/cut.js";
import type { Inheritance, RunState } from "../driver/state.js";
import { isDigest, type KnownData } from "../input/problem.js";

import { keyOf } from "../verify/ask-again.js";
import { join } from "../input/answer.js";
import { readResult, slopeOf } from "../input/result.js";
import type { Options, Snapshot } from "../options.js";
import type { Goal } from "../problem.js";
import type { AnyResult } from "../result.js";
import { checkVersion } from "./resume.js";
import { isSnapshot, load } from "./snapshot.js";

export type Earlier = Inheritance & {
  point?: Float64Array;
  primalLengths?: Int32Array;
  /** Whether a digest shows that the oracles hold the same data. */
  isSameData?: boolean;
};

export function readEarlier(goal: Goal, known: KnownData, { warmStart, keep }: Options): Earlier {
  const source = warmStart as AnyResult | Snapshot;
  const field = "options.warmStart";
  const state = isSnapshot(source) ? load(source, field).state : undefined;
  const found = state
    ? fromState(state)
    : fromResult(readResult(source as AnyResult, known.dimension, field));
  const version = state ? state.known.version : (source as AnyResult).version;
  const predatesVersions = state ? source.version === 1 : !("message" in source);
  if (!predatesVersions && !keep) checkVersion(field, version, known.version);
  for (const vector of [found.point, found.cuts[0]?.point]) {
    if (vector) toVector(vector, known.dimension, `${field} point`);
  }
  const evaluated = found.grouping.length > 0 && goal !== "findFeasible";
  if (evaluated && source.goal !== goal) {
    throw InputError.expected(field, `a run whose goal is ${goal}`, source.goal);
  }
  // A level set's cut holds only while its point is feasible, which new bounds may end.
  const usable = found.cuts.filter(
    ({ kind }) =>
      kind === "separation" || (kind === "objective" && evaluated && !known.quasiconvex),
  );
  const isValid = (cut: CutData): boolean =>
    !keep || keep({ point: cut.point.slice(), primal: primalOf(found, cut) });
  const isVouchedFor = version !== undefined && version === known.version;
  const marks = (cut: CutData): Partial<CutData> =>
    keep ? { kept: true } : { unconfirmed: cut.unconfirmed || !isVouchedFor || undefined };
  const cuts = distinct(usable).filter(isValid);
  const marked = cuts.map((cut) => ({ ...cut, inherited: true, ...marks(cut) }));
  return { ...found, cuts: marked, isSameData: isVouchedFor && isDigest(version) };
}

/** Each cut once. The cuts of one call come to share their point, as in a run. */
function distinct(cuts: CutData[]): CutData[] {
  const calls = new Map<string, Map<string, CutData>>();
  const keys = new Map<Float64Array, string>();
  for (const cut of cuts) {
    if (!keys.has(cut.point)) keys.set(cut.point, cut.point.join());
    const key = keys.get(cut.point) as string;
    const call = calls.get(key) ?? new Map<string, CutData>();
    const [{ point } = cut] = call.values();
    calls.set(key, call.set(`${cut.group} ${cut.level} ${keyOf(cut.normal)}`, { ...cut, point }));
  }
  return Array.from(calls.values(), (call) => [...call.values()]).flat();
}

/** A cut's primal, laid out as a result's. The entries of terms outside its group are NaN. */
function primalOf({ grouping, primalLengths }: Earlier, cut: CutData): Float64Array | undefined {
  const { group, primal } = cut;
  if (!primal || !primalLengths || group < 0 || grouping.length === 1) return primal?.slice();
  const parts = Array.from(primalLengths, (length) => new Float64Array(length).fill(NaN));
  let at = 0;
  for (const k of grouping[group]) parts[k].set(primal.subarray(at, (at += primalLengths[k])));
  return join(parts);
}

function fromState({ bundle, evidence, inherited }: RunState): Earlier {
  const { cuts, grouping, best, primalLengths } = bundle;
  const all = [...(inherited?.cuts ?? []), ...(evidence.strongest?.cuts ?? []), ...cuts];
  return {
    grouping: inherited?.grouping ?? grouping,
    cuts: all,
    point: best?.point,
    primalLengths,
  };
}

function fromResult({ certificate, goal, x, noise = 0, gap }: AnyResult): Earlier {
  const sign = signOf({ goal });
  const { groups = [], evaluations = [], cuts = [], primalLengths } = certificate ?? {};
  const allowance = Math.min(2 * noise, gap / groups.length) || undefined;
  const all: CutData[] = [
    ...cuts.map(({ point, normal: entries, indices, violation: level, primal }): CutData => {
      const normal = slopeOf(entries, indices, point.length);
      return { kind: "separation", group: NO_GROUP, point, normal, level, error: 0, primal };
    }),
    ...evaluations.map(
      ({ group, point, subgradient, indices, value, error, primal, kept }): CutData => {
        const normal = slopeOf(
          subgradient.map((entry) => sign * entry),
          indices,
          point.length,
        );
        return {
          kind: "objective",
          group,
          point,
          normal,
          level: sign * value,
          error,
          primal,
          kept,
          allowance,
        };
      },
    ),
  ];
  return { cuts: all, grouping: groups, point: x, primalLengths };
}
