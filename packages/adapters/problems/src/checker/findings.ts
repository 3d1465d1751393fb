import type { Evaluation } from "@vc/oracle";
import type { DeepCut } from "../answers.js";

/** One thing that a convex problem's oracles cannot have said. */
export interface Finding {
  /**
   * `subgradient`: a plane passes the function, or one entry lies outside the slopes around it.
   * `minorant`: a minorant passes the function.
   * `not-convex`: the values themselves bend the wrong way. `cut`: a cut removes an accepted point.
   * `unrepeatable`: two answers at one point differ. `malformed`: an oracle threw, or broke the
   * format. `no-point`: `separate` accepted nothing, so nothing could be checked.
   */
  kind:
    "subgradient" | "minorant" | "not-convex" | "cut" | "unrepeatable" | "malformed" | "no-point";
  message: string;
  point: Float64Array;
  /** The second point, where two answers contradict each other. */
  other?: Float64Array;
  term?: number;
  /** It is about the entry of `constraints` that `term` gives, and not about the objective. */
  constraint?: true;
  /** The entry of the subgradient that is wrong, where one could be singled out. */
  coordinate?: number;
}

/** One term's answer at a point. */
export interface Sample extends Evaluation {
  point: Float64Array;
}

/** What the problem says of its objective. `sign` is −1 when maximizing. */
export interface Claim {
  sign: number;
  quasiconvex: boolean;
}

/** The share of the numbers' size that is put down to the oracle's rounding. */
const ROUNDING = 1e-11;

const show = (value: number): string => String(Number(value.toPrecision(6)));

/** slope·(to − from), and the size of the products in it and in the oracle's own work. */
function rise(slope: ArrayLike<number>, from: Float64Array, to: Float64Array): [number, number] {
  let sum = 0;
  let size = 0;
  for (let j = 0; j < from.length; j++) {
    sum += slope[j] * (to[j] - from[j]);
    size += Math.abs(slope[j]) * (1 + Math.abs(from[j]) + Math.abs(to[j]));
  }
  return [sum, size];
}

/** Whether a's subgradient claims more at b's point than b's value allows. */
export function passes(a: Sample, b: Sample, { sign, quasiconvex }: Claim): boolean {
  const [claimed, size] = rise(a.subgradient, a.point, b.point);
  const actual = sign * (b.value - a.value) + (b.error ?? 0);
  const noise = ROUNDING * (Math.abs(a.value) + Math.abs(b.value));
  if (quasiconvex) return actual < -noise && sign * claimed > ROUNDING * size;
  return sign * claimed - actual > noise + ROUNDING * size;
}

/**
 * A convex function's subgradient lies between its slopes to either side, at a kink too and for a
 * step of any length. `neighbors` differ from `center` in this coordinate alone, the lower first.
 */
export function checkCoordinate(
  center: Sample,
  neighbors: Sample[],
  coordinate: number,
  claim: Claim,
): Pick<Finding, "kind" | "message"> | undefined {
  if (!neighbors.some((neighbor) => passes(center, neighbor, claim))) return undefined;
  const slopes = neighbors.map(
    ({ value, point }) => (value - center.value) / (point[coordinate] - center.point[coordinate]),
  );
  const measured = slopes.map(show).join(" and ");
  // No subgradient at all fits if even the mean slope passes a neighbor.
  const mended = Float64Array.from(center.subgradient);
  mended[coordinate] = (slopes[0] + slopes[slopes.length - 1]) / 2;
  const unmendable = neighbors.every((n) => passes({ ...center, subgradient: mended }, n, claim));
  if (unmendable && !claim.quasiconvex) {
    const shape = claim.sign > 0 ? "convex" : "concave";
    const message = `the values are not ${shape} along x[${coordinate}]: the slopes are ${measured}`;
    return { kind: "not-convex", message };
  }
  const given = show(center.subgradient[coordinate]);
  const message = `subgradient[${coordinate}] is ${given}, but the slope there measures ${measured}`;
  return { kind: "subgradient", message };
}

/** Whether a cut that was given at `point` removes `accepted`. */
export function removes(cut: DeepCut, point: Float64Array, accepted: Float64Array): boolean {
  const [change, size] = rise(cut.normal, point, accepted);
  return change + cut.violation > ROUNDING * (size + cut.violation);
}
