import { InputError, toVector } from "@vc/linalg";
import { pack, scaled, unpack } from "@vc/linalg/vectors";
import { NO_GROUP, signOf, type CutData } from "../bundle/cut.js";
import type { Inheritance, RunState } from "../driver/state.js";
import { isDigest, type KnownData } from "../input/problem.js";

import { alike, keyOf } from "../verify/ask-again.js";
import { join } from "../input/answer.js";
import { readResult, slopeOf } from "../input/result.js";
import type { Options, Snapshot } from "../options.js";
import type { EarlierCut, Goal } from "../problem.js";
import type { AnyResult } from "../result.js";
import { checkVersion } from "./resume.js";
import { isSnapshot, load } from "./snapshot.js";

export type Earlier = Inheritance & {
  point?: Float64Array;
  primalLengths?: Int32Array;
  /** Whether a digest shows that the oracles hold the same data. */
  isSameData?: boolean;
};

export function readEarlier(
  goal: Goal,
  known: KnownData,
  { warmStart, keep, extend }: Options,
): Earlier {
  const source = warmStart as AnyResult | Snapshot;
  const field = "options.warmStart";
  const state = isSnapshot(source) ? load(source, field).state : undefined;
  const stated = state?.known.dimension ?? dimensionOf(source as AnyResult) ?? known.dimension;
  if (stated > known.dimension || (stated < known.dimension && !extend)) {
    const expected = `a run with ${known.dimension} variables, or fewer with the option \`extend\``;
    throw InputError.expected(field, expected, stated);
  }
  const added = known.dimension - stated;
  const found = state
    ? fromState(state)
    : fromResult(readResult(source as AnyResult, stated, field));
  const version = state ? state.known.version : (source as AnyResult).version;
  const predatesVersions = state ? source.version === 1 : !("message" in source);
  if (!predatesVersions && !keep && added === 0) checkVersion(field, version, known.version);
  const evaluated = found.grouping.length > 0 && goal !== "findFeasible";
  if (evaluated && source.goal !== goal) {
    throw InputError.expected(field, `a run whose goal is ${goal}`, source.goal);
  }
  // A level set's cut holds only while its point is feasible, which new bounds may end.
  const usable = found.cuts.filter(
    ({ kind }) =>
      kind === "separation" || (kind === "objective" && evaluated && !known.quasiconvex),
  );
  const isValid = (cut: CutData): boolean => !keep || keep(describe(found, cut));
  const isVouchedFor = version !== undefined && version === known.version;
  const marks = (cut: CutData): Partial<CutData> =>
    keep ? { kept: true } : { unconfirmed: cut.unconfirmed || !isVouchedFor || undefined };
  const valid = distinct(usable).filter(isValid);
  const cuts =
    added > 0 && extend ? extended(found, valid, added, signOf({ goal }), extend) : valid;
  const point = found.point && join([found.point, new Float64Array(added)]);
  const marked = cuts.map((cut) => ({ ...cut, inherited: true, ...marks(cut) }));
  return { ...found, point, cuts: marked, isSameData: isVouchedFor && isDigest(version) };
}

/** The length of the first vector in a result, which may have been through JSON. */
function dimensionOf(result?: AnyResult): number | undefined {
  const { evaluations, cuts } = result?.certificate ?? {};
  const vector = result?.x ?? evaluations?.[0]?.point ?? cuts?.[0]?.point;
  return vector ? Object.keys(vector).length : undefined;
}

function describe(earlier: Earlier, cut: CutData): EarlierCut {
  const terms = earlier.grouping[cut.group]?.slice() ?? new Int32Array();
  return { point: cut.point.slice(), primal: primalOf(earlier, cut), terms };
}

/** The cuts in `added` more variables, which are 0 at their points. */
function extended(
  earlier: Earlier,
  cuts: CutData[],
  added: number,
  sign: number,
  extend: NonNullable<Options["extend"]>,
): CutData[] {
  const points = new Map<Float64Array, Float64Array>();
  return cuts.flatMap((cut) => {
    const given = extend(describe(earlier, cut));
    if (given === undefined) return [];
    const old = given?.length === cut.point.length + added ? cut.point.length : 0;
    const all = scaled(
      cut.kind === "objective" ? sign : 1,
      toVector(given, old + added, "options.extend's answer"),
    );
    if (old > 0 && !alike(all.slice(0, old), cut.normal)) return [];
    const entries = all.subarray(old);
    const point = points.get(cut.point) ?? join([cut.point, new Float64Array(added)]);
    points.set(cut.point, point);
    return { ...cut, point, normal: pack(join([unpack(cut.normal), entries])) };
  });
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
    ...cuts.map(
      ({ point, normal: entries, indices, violation: level, primal, constraint }): CutData => {
        const normal = slopeOf(entries, indices, point.length);
        return {
          kind: "separation",
          group: NO_GROUP,
          point,
          normal,
          level,
          error: 0,
          primal,
          constraint,
        };
      },
    ),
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
