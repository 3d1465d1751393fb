import { InputError, toVector, type Vector } from "@vc/linalg";
import { checkSparse, pack, SlopeSum, type Slope } from "@vc/linalg/vectors";
import type { AnyResult, Certificate } from "../result.js";

const STATUSES: readonly AnyResult["status"][] = [
  "optimal",
  "feasible",
  "infeasible",
  "exhausted",
  "diverged",
  "not-convex",
  "stalled",
  "call-limit",
  "time-limit",
  "aborted",
  "target",
  "cutoff",
  "converged",
];

/** JSON writes a typed array as an object whose keys are the indices. */
function revive(vector: Vector, length: number | undefined, field: string): Float64Array {
  const keyed = typeof vector === "object" && vector !== null && vector.length === undefined;
  return toVector(keyed ? Object.values<number>(vector) : vector, length, field);
}

function finite(value: number, field: string): number {
  if (!Number.isFinite(value)) throw InputError.expected(field, "a finite number", value);
  return value;
}

function each<T, U>(list: T[], field: string, read: (item: T, field: string) => U): U[] {
  if (!Array.isArray(list)) throw InputError.expected(field, "a list", list);
  return list.map((item, k) => {
    if (item == null) throw InputError.expected(`${field}[${k}]`, "an object", item);
    return read(item, `${field}[${k}]`);
  });
}

/** A checked copy of a result, which may have been through JSON and lost its infinities there. */
export function readResult(result: AnyResult, dimension: number, field: string): AnyResult {
  if (!STATUSES.includes(result?.status)) throw InputError.expected(field, "a result", result);
  const { x, value, bound, gap, region, certificate } = result;
  const side = (name: "lower" | "upper"): Float64Array =>
    revive(region?.[name] as Vector, dimension, `${field}.region.${name}`);
  return {
    ...result,
    x: x && revive(x, dimension, `${field}.x`),
    value: value == null ? undefined : finite(value, `${field}.value`),
    bound: bound ?? (result.goal === "maximize" ? Infinity : -Infinity),
    gap: gap ?? Infinity,
    noise: result.noise == null ? undefined : finite(result.noise, `${field}.noise`),
    region: region && { lower: side("lower"), upper: side("upper") },
    certificate: certificate && readCertificate(certificate, dimension, `${field}.certificate`),
  } as AnyResult;
}

/** The subgradient or the normal of a certificate's item. */
export function slopeOf(entries: Float64Array, indices: Int32Array | undefined, n: number): Slope {
  return indices ? new SlopeSum(n).add({ indices, values: entries }).total() : pack(entries);
}

function readCertificate(certificate: Certificate, n: number, field: string): Certificate {
  // The items of one call may share their point.
  const points = new Map<Vector, Float64Array>();
  const pointOf = ({ point }: { point: Vector }, at: string): Float64Array => {
    if (!points.has(point)) points.set(point, revive(point, n, `${at}.point`));
    return points.get(point)!;
  };
  const entriesOf = (
    vector: Vector,
    given: Vector | undefined,
    at: string,
    key: string,
  ): [Float64Array, Int32Array?] => {
    if (given == null) return [revive(vector, n, `${at}.${key}`)];
    const indices = revive(given, undefined, `${at}.indices`);
    const values = revive(vector, indices.length, `${at}.${key}`);
    checkSparse({ indices, values }, n, at);
    return [values, Int32Array.from(indices)];
  };
  const groups = each(certificate.groups, `${field}.groups`, (terms, at) =>
    Int32Array.from(revive(terms, undefined, at)),
  );
  const evaluations = each(certificate.evaluations, `${field}.evaluations`, (item, at) => {
    if (!(Number.isInteger(item.group) && item.group in groups)) {
      throw InputError.expected(`${at}.group`, `one of the ${groups.length} groups`, item.group);
    }
    const [subgradient, indices] = entriesOf(item.subgradient, item.indices, at, "subgradient");
    return {
      weight: finite(item.weight, `${at}.weight`),
      point: pointOf(item, at),
      group: item.group,
      value: finite(item.value, `${at}.value`),
      subgradient,
      indices,
      // JSON writes Infinity as null.
      error: (item.error ?? Infinity) === Infinity ? Infinity : finite(item.error, `${at}.error`),
      primal: item.primal && revive(item.primal, undefined, `${at}.primal`),
      kept: item.kept === true || undefined,
    };
  });
  const cuts = each(certificate.cuts, `${field}.cuts`, (item, at) => {
    const [normal, indices] = entriesOf(item.normal, item.indices, at, "normal");
    return {
      weight: finite(item.weight, `${at}.weight`),
      point: pointOf(item, at),
      normal,
      indices,
      violation: finite(item.violation, `${at}.violation`),
      constraint: item.constraint == null ? undefined : finite(item.constraint, `${at}.constraint`),
      primal: item.primal && revive(item.primal, undefined, `${at}.primal`),
    };
  });
  const rows = each(certificate.rows, `${field}.rows`, ({ row, weight }, at) => {
    return { row, weight: finite(weight, `${at}.weight`) };
  });
  const lengths = certificate.primalLengths;
  const primalLengths =
    lengths && Int32Array.from(revive(lengths, undefined, `${field}.primalLengths`));
  return { groups, evaluations, cuts, rows, primalLengths };
}
